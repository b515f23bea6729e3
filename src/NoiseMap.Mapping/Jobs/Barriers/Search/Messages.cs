using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Jobs.Barriers.Search;

/// <summary>What the barrier job says while it places a wall, in English and Japanese.</summary>
internal static class Messages
{
    public static NoticeKind BarrierRoadDrawnBothWays { get; } =
        NoticeKind.Assumption(
            "barrier_road_drawn_both_ways",
            "The road's features are not all drawn the same way. The wall keeps to one side of the street: "
                + "left and right are those of its first feature.",
            "道路の地物の向きがそろっていません。遮音壁は道路の同じ側に続け、左右は最初の地物の向きで決めました。"
        );

    public static InputException NoSuchSide(Origin origin) =>
        new(
            origin,
            "the road has no such side, since it runs that way. "
                + "Give --side left, right or another point of the compass.",
            "道路がその方角に延びているため、側を決められません。--side に left、right または別の方角を指定してください。"
        );
}
