using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Wind;

/// <summary>
/// A frequency table or a series of observations. Asked for a part that it lacks, it throws an
/// <see cref="InputException"/>.
/// </summary>
internal interface IWindSource
{
    /// <summary>What it holds, in a few words.</summary>
    Phrase Contents { get; }

    /// <summary>A climate with the 24 hours.</summary>
    WindClimate Hours(WindOptions options, NoticeLog log);

    /// <summary>A climate with at least one season.</summary>
    WindClimate Seasons(WindOptions options, NoticeLog log);
}
