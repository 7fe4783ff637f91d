% The decimated Eckhoff method for one jump (Batenkov, Algorithm 2), in Octave 7 or later.
%
%     eckhoff verify --subject "octave-cli --quiet --no-history examples/octave/subject.m"
1;

% m_k = 2 pi (ik)^(d+1) c_k, which is close to w^k sum(alpha_l k^l) with w = exp(-i xi). See (3.3).
function m = moments(c, d, k)
  m = 2 * pi * 1i^(d + 1) * k.^(d + 1) .* c(k + 1);
end

% The location from d+2 evenly spaced samples k. They give it modulo 2 pi / stride, and xi picks the branch.
function xi = sharpen(xi, c, d, k)
  z = roots(poly(ones(1, d + 1)).' .* moments(c, d, k));
  [~, nearest] = min(abs(abs(z) - 1));
  stride = k(2) - k(1);
  xi = xi - angle(z(nearest) * exp(1i * stride * xi)) / stride;
end

% c is the column c_0..c_M.
function jump = find_jump(c, d)
  M = numel(c) - 1;
  N = floor(M / (d + 2));

  % A first guess of order 0 from two neighbours is not sure to be within pi/N. So the stride grows in steps.
  xi = 0;
  for stride = 4.^(0:floor(log2(M / 2) / 2))
    xi = sharpen(xi, c, 0, [M - stride; M]);
  end
  xi = sharpen(xi, c, d, N * (1:d + 2)');

  % (3.7), for alpha_l N^l. The paper misprints alpha_l, which is i^l a_(d-l).
  j = (1:d + 1)';
  scaled = (j.^(0:d)) \ (moments(c, d, N * j) .* exp(1i * N * j * xi));
  a = flipud(real(scaled ./ (1i * N).^(j - 1)));

  % As text, because jsonencode rounds a number to 15 digits.
  text = @(x) sprintf('%.17g', x);
  jump.location = text(xi);
  jump.magnitudes = arrayfun(text, a, 'UniformOutput', false);
end

function say(message)
  disp(jsonencode(message));
  fflush(stdout);
end

say(struct('protocol', 1, 'name', 'Octave', 'maxJumps', 1, 'maxOrder', 4, 'digits', 16));
while true
  % fgetl(stdin) would wait for the next request before it returned this one. input fails when its input ends.
  try
    request = jsondecode(input('', 's'));
  catch
    break;
  end
  parts = str2double([request.coefficients{:}]);
  c = complex(parts(1, :), parts(2, :)).';
  say(struct('id', request.id, 'jumps', find_jump(c, request.order)));
end
