namespace Batten;

/// <summary>Finds the pieces that lie on no loop: stray lines, and those that only link one outline to another.</summary>
/// <remarks>Tarjan's depth-first search, with a stack of its own, since a contour may have millions of pieces.</remarks>
internal static class Bridges
{
    private const int NoEnd = -1;

    /// <summary>Whether each piece is a bridge, given the junction of each end and the ends of each junction.</summary>
    public static bool[] Find(int[] junctions, int[][] members)
    {
        var isBridge = new bool[junctions.Length / 2];

        // For each junction: when it was reached, the earliest that those reached through it lead back to, and its ends tried.
        int[] reached = new int[members.Length], earliest = new int[members.Length], tried = new int[members.Length];
        Stack<(int Junction, int Arrival)> path = [];
        int time = 0;
        foreach (int root in Enumerable.Range(0, members.Length).Where(junction => reached[junction] == 0))
        {
            for (Enter(root, NoEnd); path.TryPeek(out var top);)
            {
                var (here, arrival) = top;
                if (tried[here] == members[here].Length)
                    Leave(here, arrival);
                else if (members[here][tried[here]++] is var end && end != arrival)
                    Follow(here, end ^ 1);
            }
        }

        return isBridge;

        void Enter(int junction, int arrival)
        {
            reached[junction] = earliest[junction] = ++time;
            path.Push((junction, arrival));
        }

        void Follow(int here, int farEnd)
        {
            if (reached[junctions[farEnd]] == 0)
                Enter(junctions[farEnd], farEnd);
            else
                earliest[here] = Math.Min(earliest[here], reached[junctions[farEnd]]);
        }

        void Leave(int here, int arrival)
        {
            path.Pop();
            if (arrival == NoEnd)
                return;

            int before = junctions[arrival ^ 1];
            isBridge[arrival / 2] = earliest[here] > reached[before];
            earliest[before] = Math.Min(earliest[before], earliest[here]);
        }
    }
}
