namespace NoiseMap.Mapping.Input.Elevations;

/// <summary>Gives a value to the nodes of a lattice that have none.</summary>
internal static class Holes
{
    /// <summary>
    /// Fills inwards from each hole's rim with the mean of the known neighbours. False where no node has a value.
    /// </summary>
    public static bool Fill(float[] nodes, int columns)
    {
        var rim = new Queue<int>();
        var isQueued = new System.Collections.BitArray(nodes.Length);

        // Returns the mean of a node's known neighbours, and queues the unknown ones.
        float Visit(int node)
        {
            var sum = 0f;
            var count = 0;
            foreach (
                var other in (ReadOnlySpan<int>)
                    [
                        node % columns > 0 ? node - 1 : -1,
                        node % columns < columns - 1 ? node + 1 : -1,
                        node - columns,
                        node + columns,
                    ]
            )
            {
                if ((uint)other < nodes.Length && !float.IsNaN(nodes[other]))
                {
                    sum += nodes[other];
                    count += 1;
                }
                else if ((uint)other < nodes.Length && !isQueued[other])
                {
                    isQueued[other] = true;
                    rim.Enqueue(other);
                }
            }
            return sum / count;
        }

        for (var node = 0; node < nodes.Length; node++)
        {
            if (!float.IsNaN(nodes[node]))
                Visit(node);
        }
        while (rim.TryDequeue(out var node))
            nodes[node] = Visit(node);
        return !float.IsNaN(nodes[0]);
    }
}
