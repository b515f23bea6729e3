using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;

namespace NoiseMap.Mapping.Jobs.Explain;

/// <summary>The shares of some paths' sound that each part of the mixed model brought.</summary>
internal readonly record struct MixedParts(double InView, double Rows, double Shadow)
{
    /// <summary>The part that brought most.</summary>
    public string Deciding
    {
        get
        {
            if (InView >= Max(Rows, Shadow))
                return "in_view";
            return Rows >= Shadow ? "rows" : "shadow";
        }
    }

    /// <summary>By day, or at night where they are silent by day. Null under another model.</summary>
    public static MixedParts? Of(IReadOnlyCollection<Contribution> paths)
    {
        var period = paths.Any(path => path.Energy.Day > 0) ? Period.Day : Period.Night;
        var inView = 0.0;
        var rows = 0.0;
        var shadow = 0.0;
        foreach (var path in paths)
        {
            if (path.Terms.Mixed is not { Factor: > 0 } terms)
                continue;
            var unit = path.Energy[period] / terms.Factor;
            inView += unit * terms.InView;
            rows += terms.IsShaded ? 0 : unit * terms.Hidden;
            shadow += terms.IsShaded ? unit * terms.Hidden : 0;
        }
        var total = inView + rows + shadow;
        return total > 0 ? new MixedParts(inView / total, rows / total, shadow / total) : null;
    }
}
