namespace NoiseMap.Mapping.Results;

/// <summary>The fields of bands and isolines, in whatever file.</summary>
internal static class ContourFields
{
    public static LayerField[] OfBands(MapUnit unit) =>
        [
            new(unit.LowField, CellKind.Real, new($"From ({unit.Symbol.En})", $"下限（{unit.Symbol.Ja} 以上）")),
            new(unit.HighField, CellKind.Real, new($"Under ({unit.Symbol.En})", $"上限（{unit.Symbol.Ja} 未満）")),
        ];

    public static LayerField[] OfIsolines(MapUnit unit) =>
        [new(unit.LevelField, CellKind.Real, new($"Level ({unit.Symbol.En})", $"値（{unit.Symbol.Ja}）"))];
}
