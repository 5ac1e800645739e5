namespace Batten.Cli;

/// <summary>
/// <c>batten envelope</c>: the members of a family that each curve is the envelope of, or the curve recovered from them.
/// </summary>
internal static class EnvelopeCommand
{
    private static readonly Box3 Unbounded = new(
        new Point3(double.NegativeInfinity, double.NegativeInfinity, double.NegativeInfinity),
        new Point3(double.PositiveInfinity, double.PositiveInfinity, double.PositiveInfinity));

    public static Command Create()
    {
        var command = new ToolCommand(
            "envelope",
            "Write curves of lower degree that have the curve as their envelope.",
            "batten envelope examples/cubic.json --level 2 --samples 20",
            "batten envelope examples/circle.json --level 1 --at 0.3 --extended",
            "batten envelope examples/cubic.json --level 2 --samples 200 --recover");
        var input = new CurveInput(command);
        var level = command.Requiring(Options.Integer(
            "--level", "L", "The level of de Boor's algorithm, from 1 to the degree minus 1 (lines).", int.MinValue));
        var parameters = new Parameters(command, "TAU");
        var extended = command.With(
            Options.Flag("--extended", "Extend each member over the whole domain, in branches between its poles."));
        var reach = command.With(Options.Number(
            "--reach", "D",
            "Clip extended members D outside the control points' bounding box. [default: its diagonal, if there are poles]"));
        var recover = command.With(
            Options.Flag("--recover", "Write the polyline through the points where neighboring lines meet."));
        command.AtMostOneOf(extended, recover);
        var output = new CurveOutput(command);
        return command.Does(run =>
        {
            if (run.Has(reach) && (!run.Get(extended) || run.Get(reach) < 0))
                throw new UsageException("--reach goes with --extended, and must not be negative.");

            var curves = input.Read(run);
            int cuts = run.Get(level)!.Value;
            var tooLow = curves.FindUnsupported(
                curve => curve.Degree <= cuts, "Left out, since the degree is not above the level.");
            parameters.Check(run, curves, except: tooLow);
            double members = run.Get(recover) || cuts < 1 ? 0 : parameters.Count(run);
            curves.CheckSize(curve => curve.Degree <= cuts ? default : (members, members * (curve.Degree - cuts + 1)));

            output.Write(run, curves.MapItems(item =>
            {
                var curve = item.Curve;
                if (tooLow.Contains(curve))
                    return [];

                var family = curve.Envelope(cuts);
                double[] taus = parameters.On(run, curve);
                if (run.Get(recover))
                    return [Recovered(family, taus)];
                return run.Get(extended)
                    ? taus.SelectMany(tau => Branches(family, tau, run.Get(reach), Note))
                    : taus.Select(tau => family.MemberAt(tau));

                void Note(string note) => run.Note(curves.File, item.ToString(), note);
            }));
        });
    }

    private static IReadOnlyList<NurbsCurve> Branches(EnvelopeFamily family, double tau, double? reach, Action<string> report)
    {
        var member = family.ExtendedMemberAt(tau);
        if (member.Poles.Count == 0 && reach is null)
            return member.Branches(Unbounded);

        var box = Box3.Around(family.Curve.Points);
        var margin = (reach ?? box.Size.Length) * new Vec3(1, 1, 1);
        var branches = member.Branches(new Box3(box.Min - margin, box.Max + margin));
        if (member.Poles.Count > 0)
        {
            string poles = string.Join(", ", member.Poles.Select(pole => Invariant($"{pole}")));
            string noun = member.Poles.Count == 1 ? "a pole" : "poles";
            report(Invariant($"Member {tau} has {noun} at t = {poles}; branches: {branches.Count}."));
        }

        return branches;
    }

    private static NurbsCurve Recovered(EnvelopeFamily family, double[] taus)
    {
        Point3[] points = [.. family.RecoverPoints(taus)];
        return points.Length >= 2
            ? new NurbsCurve(KnotVector.ClampedUniform(1, points.Length), points)
            : throw new InvalidOperationException(
                "Fewer than two pairs of lines meet: there are too few members, or the curve is straight.");
    }
}
