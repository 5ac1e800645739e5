namespace Batten.Figures;

/// <summary>Members of an envelope family, out of which the curve appears.</summary>
internal static class EnvelopeLayer
{
    // A curve smaller than this share of the figure gets fewer members in proportion, down to the fewest.
    private const double FullShare = 0.25;
    private const int FewestMembers = 4;

    // Opacity falls with the root of the number of members: it is greatest up to about 60, and least from about 800.
    private const double OpacityScale = 7, LeastOpacity = 0.25, MostOpacity = 0.9;

    public static void Draw(FigureBuilder builder, NurbsCurve curve)
    {
        if (curve.Degree == 1)
            throw new InvalidOperationException("A curve of degree 1 has no envelope family.");

        var options = builder.Options;
        var family = curve.Envelope(options.Level ?? curve.Degree - 1);
        string title = family.Degree == 1
            ? "envelope family: tangent lines"
            : Invariant($"envelope family of degree {family.Degree}");

        // Many members are drawn fainter, so that they darken only where they crowd: along the curve.
        double opacity = Math.Round(Math.Clamp(OpacityScale / Math.Sqrt(options.Members), LeastOpacity, MostOpacity), 2);
        var pen = new Pen(Palette.Vermilion, 0.8) { Opacity = opacity };
        var members = builder.Group(FigureLayers.Envelope, title, pen).Traces;
        int count = CountFor(builder, curve);
        for (int i = 0; i < count; i++)
            members.AddRange(builder.TracesOf(family.MemberAt(curve.Domain.At((i + 0.5) / count))));

        if (options.Parameter is { } tau)
        {
            var member = family.MemberAt(tau);
            var bold = new Pen(Palette.Green, 2.5) { Radius = 5 };
            var marked = builder.Group(FigureLayers.Envelope, "member at τ = " + LabelText.Of(tau, curve.Domain), bold);
            marked.Traces.AddRange(builder.TracesOf(member));
            marked.Dots.Add(curve.PointAt(tau));
        }
    }

    private static int CountFor(FigureBuilder builder, NurbsCurve curve)
    {
        double size = curve.Bounds().Size.Length, fullSize = FullShare * builder.Bounds.Size.Length;
        int asked = builder.Options.Members;
        return size >= fullSize ? asked : Math.Max((int)(asked * size / fullSize), Math.Min(asked, FewestMembers));
    }
}
