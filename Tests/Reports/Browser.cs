using System.Net;
using System.Text.Json.Nodes;
using EckhoffSpec.Reports;
using Expecto;

namespace EckhoffSpec.Tests.Reports;

/// <summary>Lays a report out in headless Chromium, and measures what a reader would see.</summary>
internal static class Browser
{
    /// <summary>Chrome comes first: on Ubuntu only it has a profile in AppArmor, without which there is no sandbox.</summary>
    private static readonly string[] Names = ["google-chrome", "chromium", "chromium-browser"];

    /// <summary>A report allows no script, so it is measured from outside, in frames as wide as a phone and a desktop.</summary>
    private const string Probe = """
        onload = () => document.querySelector('pre').textContent = JSON.stringify([...document.querySelectorAll('iframe')].map(frame => {
          const page = frame.contentDocument, all = selector => [...page.querySelectorAll(selector)];
          const box = element => element.getBoundingClientRect();
          const inside = (a, b) => a.left >= b.left - 1 && a.right <= b.right + 1 && a.top >= b.top - 1 && a.bottom <= b.bottom + 1;
          all('details').forEach(details => details.open = true);
          const ids = all('[id]').map(element => element.id);
          const faults = {
            'wider than the screen': page.documentElement.scrollWidth > page.documentElement.clientWidth ? ['the page'] : [],
            'headline below the first screen': box(page.querySelector('h1')).bottom > 400 ? ['h1'] : [],
            'not self-contained': all('script, link, img, iframe, object, [src]').map(element => element.tagName),
            'dead link': all('a').map(a => a.getAttribute('href')).filter(href => !ids.includes(href.slice(1)) && !frame.dataset.files.split(' ').includes(href)),
            'id used twice': ids.filter((id, i) => ids.indexOf(id) !== i),
            'fraction not stacked': all('mfrac').filter(f => box(f.children[0]).bottom > box(f.children[1]).top + 1).map(f => f.textContent),
            'picture too small': all('svg').filter(svg => box(svg).width < 280).map(svg => svg.textContent.slice(0, 40)),
            'label clipped': all('svg text').filter(text => !inside(box(text), box(text.closest('svg')))).map(text => text.textContent),
          };
          return {
            faults: Object.entries(faults).flatMap(([fault, where]) => where.map(what => `${frame.width} px: ${fault}: ${what}`)),
            pictures: all('svg').length,
            text: page.body.innerText,
          };
        }));
        """;

    /// <summary>Fails on any fault of layout. Returns the text that the page shows, and its number of pictures.</summary>
    /// <param name="files">Those beside the page, to which it may link.</param>
    public static (string Text, int Pictures) Inspect(string page, params IEnumerable<string> files)
    {
        string chromium = Find();
        using var scratch = new Scratch();
        int[] widths = [360, 1280];
        var frames = widths.Select(width =>
            Html.Of(
                $"""<iframe width="{width}" height="800" data-files="{string.Join(' ', files)}" srcdoc="{page}"></iframe>"""
            )
        );
        string harness = scratch.Write(
            "harness.html",
            $"<!DOCTYPE html><meta charset=utf-8><pre></pre><script>{Probe}</script>{Html.Join("", frames)}"
        );
        var exit = Tool.Start(
            chromium,
            [
                .. "--headless --disable-gpu --disable-quic --no-first-run --disable-sync --dump-dom".Split(' '),
                "--disable-background-networking",
                "--disable-component-update",
                .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
                $"--user-data-dir={scratch["profile"]}",
                new Uri(harness).AbsoluteUri,
            ]
        );
        Assert.True(exit.Output.Contains("<pre>["), $"Chromium measured nothing: {exit.Error}");
        var views = JsonNode
            .Parse(WebUtility.HtmlDecode(exit.Output.Split(["<pre>", "</pre>"], 3, default)[1]))!
            .AsArray();
        Assert.Equal("", string.Join('\n', views.SelectMany(view => view!["faults"]!.AsArray()).Take(20)));
        return ((string)views[0]!["text"]!, (int)views[0]!["pictures"]!);
    }

    private static string Find() =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .SelectMany(_ => Names, Path.Combine)
            .FirstOrDefault(File.Exists)
        ?? throw (
            Environment.GetEnvironmentVariable("CI") == "true"
                ? new AssertException("CI must test the pages, and there is no Chromium on PATH. Install it.")
                : new IgnoreException("There is no Chromium on PATH.")
        );
}
