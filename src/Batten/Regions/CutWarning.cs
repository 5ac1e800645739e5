namespace Batten;

/// <summary>A place that a user should look at before cutting.</summary>
/// <param name="Kind">What is the matter.</param>
/// <param name="Index">The place of the contour among those given, from 0.</param>
/// <param name="Point">Where it is.</param>
public readonly record struct CutWarning(CutWarningKind Kind, int Index, Point3 Point);

/// <summary>What a <see cref="CutWarning"/> is about.</summary>
public enum CutWarningKind
{
    /// <summary>The kerf cannot enter a hole, which is not cut.</summary>
    HoleTooSmall,

    /// <summary>The tool cannot follow a slot or a sharp inner corner, so material is left there.</summary>
    Unreachable,

    /// <summary>Less than the kerf lies between two contours, so cutting one cuts into the other's part.</summary>
    TooClose,

    /// <summary>A contour crosses itself or another, so the drawing does not say which side is waste.</summary>
    Crossing,

    /// <summary>A contour or a stretch of an open path lies on another, and is cut only once.</summary>
    Duplicate,

    /// <summary>A closed contour encloses no area, and is cut on the line.</summary>
    NoArea,

    /// <summary>
    /// A path runs across a part from edge to edge, as bend lines and common edges do. It is cut on the line, even if closed.
    /// </summary>
    DividesPart,

    /// <summary>An open path partly surrounds an outline, which would be a hole if that path were closed.</summary>
    InsideOpenPath,
}
