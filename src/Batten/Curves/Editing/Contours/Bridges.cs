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

        // For each junction: its discovery time, its low link, and how many of its ends have been tried.
        int[] discovery = new int[members.Length], lowLink = new int[members.Length], tried = new int[members.Length];
        Stack<(int Junction, int Arrival)> path = [];
        int time = 0;
        foreach (int root in Enumerable.Range(0, members.Length).Where(junction => discovery[junction] == 0))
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
            discovery[junction] = lowLink[junction] = ++time;
            path.Push((junction, arrival));
        }

        void Follow(int here, int farEnd)
        {
            if (discovery[junctions[farEnd]] == 0)
                Enter(junctions[farEnd], farEnd);
            else
                lowLink[here] = Math.Min(lowLink[here], discovery[junctions[farEnd]]);
        }

        void Leave(int here, int arrival)
        {
            path.Pop();
            if (arrival == NoEnd)
                return;

            int before = junctions[arrival ^ 1];
            isBridge[arrival / 2] = lowLink[here] > discovery[before];
            lowLink[before] = Math.Min(lowLink[before], lowLink[here]);
        }
    }
}
