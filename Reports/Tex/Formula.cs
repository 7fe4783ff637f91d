namespace EckhoffSpec.Reports;

/// <summary>A parsed piece of TeX.</summary>
internal abstract record Formula
{
    public enum Role
    {
        /// <summary>A letter, in italics.</summary>
        Variable,

        /// <summary>A capital Greek letter, or a sign such as ∞.</summary>
        Upright,

        /// <summary>A word such as log.</summary>
        Function,
        Number,
        Text,
        Space,

        /// <summary>An operator with an operand on each side, such as + or ×.</summary>
        Binary,

        /// <summary>A plus or a minus with nothing before it.</summary>
        Sign,
        Relation,

        /// <summary>∑, ∏ or ∫.</summary>
        Large,
        Open,
        Close,
        Comma,

        /// <summary>Set with no space around it, such as / or |.</summary>
        Tight,
    }

    public sealed record Symbol(Role Kind, string Text) : Formula;

    public sealed record Row(IReadOnlyList<Formula> Items) : Formula;

    public sealed record Scripts(Formula Base, Formula? Below, Formula? Above) : Formula;

    public sealed record Fraction(Formula Numerator, Formula Denominator) : Formula;

    public sealed record Binomial(Formula Top, Formula Bottom) : Formula;

    public sealed record Root(Formula Radicand) : Formula;

    /// <param name="Mark">The accent alone.</param>
    /// <param name="Combining">The same as a combining character.</param>
    public sealed record Accent(Formula Base, char Mark, char Combining) : Formula;

    /// <summary>The role of a symbol, with or without scripts; null for anything else.</summary>
    public Role? Acts =>
        this switch
        {
            Symbol symbol => symbol.Kind,
            Scripts scripts => scripts.Base.Acts,
            _ => null,
        };
}
