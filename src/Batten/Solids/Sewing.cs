namespace Batten;

/// <summary>Joins loose faces into bodies.</summary>
/// <remarks>
/// Edges that have only one face are merged where they coincide, the nearest first, and are split where one runs along several.
/// Faces that are connected then make a shell, and a closed shell that lies inside another is a void of it. Solids that touch
/// stay apart. Every face is in exactly one body, and the bodies are in the order of their first faces.
/// </remarks>
public static class Sewing
{
    /// <summary>Sews faces, with a tolerance that is found from their sizes and their gaps.</summary>
    /// <exception cref="ArgumentException">A face is null.</exception>
    public static IReadOnlyList<SewnBody> Sew(this IEnumerable<BodyFace> faces) => faces.Sew(new SewingOptions());

    /// <summary>Sews faces whose edges are within a tolerance of each other, as far as samples along them show.</summary>
    /// <exception cref="ArgumentException">A face is null, or the tolerance is not positive and finite.</exception>
    public static IReadOnlyList<SewnBody> Sew(this IEnumerable<BodyFace> faces, double tolerance) =>
        faces.Sew(new SewingOptions { Tolerance = tolerance });

    /// <summary>Sews faces.</summary>
    /// <exception cref="ArgumentException">A face is null, or an option is not valid.</exception>
    /// <exception cref="OperationCanceledException">The options' token was cancelled.</exception>
    public static IReadOnlyList<SewnBody> Sew(this IEnumerable<BodyFace> faces, SewingOptions options)
    {
        ArgumentNullException.ThrowIfNull(faces);
        ArgumentNullException.ThrowIfNull(options);
        Guard.FiniteAndPositive(options.Tolerance ?? 1, "tolerance");
        Guard.Finite(options.ExpectedGap, "expected gap");
        BodyFace[] listed = [.. faces];
        if (Array.IndexOf(listed, null) is >= 0 and int missing)
            throw Guard.Invalid(nameof(faces), $"Face {missing} is null.");

        return listed.Length == 0
            ? []
            : ShellNesting.Nest(ShellSewing.Sew(listed, options), options.CancellationToken).AsReadOnly();
    }
}
