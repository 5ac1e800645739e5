namespace Batten.Formats;

/// <summary>Follows the commands of a path's <c>d</c>, up to the last whole segment before any fault.</summary>
internal sealed class PathParser(string text, SvgPathBuilder path)
{
    private const string Commands = "MZLHVCSQTA";

    private readonly SvgScanner scanner = new(text);
    private char command;
    private bool isRelative;

    // The last inner control point of the segment before, if that was of this kind. S and T mirror it.
    private Point3? cubicControl;
    private Point3? quadraticControl;

    /// <summary>Draws, and gives the fault that stopped it, if one did.</summary>
    public string? Draw()
    {
        while (!scanner.AtEnd)
        {
            char letter = scanner.Next, upper = char.ToUpperInvariant(letter);
            if (command == default ? upper != 'M' : !char.IsAscii(letter) || !Commands.Contains(upper))
                return Fault(command == default ? "the command M" : "a command");

            scanner.Take(letter);
            command = upper;
            isRelative = letter != upper;
            do
            {
                if (!DrawSegment())
                    return Fault($"another argument of {letter}");
            }
            while (command != 'Z' && scanner.AtNumber);
        }

        return null;
    }

    private string Fault(string wanted) => $"The path data needs {wanted} {scanner.Where}; only what comes before is read.";

    private bool DrawSegment()
    {
        var start = path.Current;
        var cubic = cubicControl;
        var quadratic = quadraticControl;
        (cubicControl, quadraticControl) = (null, null);
        switch (command)
        {
            case 'Z':
                path.Close();
                return true;
            case 'M' when TakePoint(out var end):
                path.MoveTo(end);
                command = 'L';
                return true;
            case 'L' when TakePoint(out var end):
                path.DrawTo(end);
                return true;
            case 'H' when scanner.TakeListed(out double x):
                path.DrawTo(start with { X = isRelative ? start.X + x : x });
                return true;
            case 'V' when scanner.TakeListed(out double y):
                path.DrawTo(start with { Y = isRelative ? start.Y + y : y });
                return true;
            case 'C' or 'S' when TakeControl(cubic, out var first) && TakePoint(out var second) && TakePoint(out var end):
                path.DrawTo(first, second, end);
                cubicControl = second;
                return true;
            case 'Q' or 'T' when TakeControl(quadratic, out var control) && TakePoint(out var end):
                path.DrawTo(control, end);
                quadraticControl = control;
                return true;
            case 'A' when scanner.TakeListed(out double rx) && scanner.TakeListed(out double ry)
                && scanner.TakeListed(out double degrees) && TakeFlag(out bool isLarge) && TakeFlag(out bool isPositive)
                && TakePoint(out var end):
                path.ArcTo(rx, ry, degrees, isLarge, isPositive, end);
                return true;
            default:
                return false;
        }
    }

    private bool TakeControl(Point3? before, out Point3 control)
    {
        control = before is { } mirrored ? path.Current + (path.Current - mirrored) : path.Current;
        return command is 'S' or 'T' || TakePoint(out control);
    }

    private bool TakePoint(out Point3 point)
    {
        // In SVG 2, Z may stand for the points that a segment still lacks.
        point = path.Start;
        if (scanner.Next is 'Z' or 'z')
            return command != 'M';
        if (!scanner.TakeListed(out double x) || !scanner.TakeListed(out double y))
            return false;

        point = (isRelative ? path.Current : Point3.Origin) + new Vec3(x, y, 0);
        return true;
    }

    // A flag is one character, so "011" is two flags and a number.
    private bool TakeFlag(out bool flag)
    {
        flag = scanner.Take('1');
        if (!flag && !scanner.Take('0'))
            return false;

        scanner.Take(',');
        return true;
    }
}
