using System.Numerics;
using System.Runtime.Intrinsics;
using NoiseMap.Mapping.Planar;
using static NoiseMap.Mapping.Planar.FloatSlots;

namespace NoiseMap.Mapping.Shielding.Mixed;

/// <summary>A ring's corners as seen from one place: their offsets and their angles. One for each thread.</summary>
internal sealed class Outline
{
    private float[] easts = new float[8 * Width];
    private float[] norths = new float[8 * Width];
    private float[] turns = new float[8 * Width];
    private int count;

    public void See(ReadOnlySpan<Vec2> ring, Vec2 place)
    {
        count = ring.Length;
        if (easts.Length < count + Width)
        {
            easts = new float[2 * count + Width];
            norths = new float[easts.Length];
            turns = new float[easts.Length];
        }
        for (var i = 0; i < ring.Length; i++)
        {
            easts[i] = (float)(ring[i].X - place.X);
            norths[i] = (float)(ring[i].Y - place.Y);
        }
        for (var i = 0; i < count; i += Width)
            Angles.Turns(Vector256.Create(easts, i), Vector256.Create(norths, i)).CopyTo(turns, i);
    }

    /// <summary>Draws the walls whose outside faces the place.</summary>
    public void Draw(Horizon horizon, float mostNearness)
    {
        var before = count - 1;
        for (var i = 0; i < count; before = i++)
        {
            if (easts[i] * norths[before] > norths[i] * easts[before])
                horizon.Draw(Corner(i), Corner(before), turns[i], turns[before], mostNearness);
        }
    }

    /// <summary>Where the ring begins and how much of a turn it fills, with the corners at its two ends.</summary>
    public (float FromTurns, float SpanTurns, Vector2 Right, Vector2 Left) Silhouette()
    {
        var start = turns[count - 1];
        var turned = start;
        var least = (Turns: start, Corner: count - 1);
        var most = least;
        var before = count - 1;
        for (var i = 0; i < count; before = i++)
        {
            var step = turns[i] - turns[before];
            turned += step - MathF.Round(step);
            least = turned < least.Turns ? (turned, i) : least;
            most = turned > most.Turns ? (turned, i) : most;
        }
        // A ring that winds round the place comes back a whole turn on.
        var span = Abs(turned - start) > 0.5f ? 1 : Min(most.Turns - least.Turns, 1);
        return (least.Turns - MathF.Floor(least.Turns), span, Corner(least.Corner), Corner(most.Corner));
    }

    private Vector2 Corner(int i) => new(easts[i], norths[i]);
}
