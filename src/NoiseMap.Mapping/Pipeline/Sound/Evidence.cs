using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Shielding;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Pipeline.Sound;

/// <summary>The parts of the method that a scene uses, each with the weakest grade among its constants.</summary>
internal static class Evidence
{
    /// <summary>With the rules by which levels are judged.</summary>
    public static IEnumerable<(Phrase Name, EvidenceGrade Grade)> OfAssessment(Site site, NoiseScene scene) =>
        UsedBy(site, scene)
            .Append((Messages.RoundingToWholeDecibels, EvidenceGrade.B))
            .Append((Messages.RowsPointsAndDwellings, EvidenceGrade.D));

    public static IEnumerable<(Phrase Name, EvidenceGrade Grade)> UsedBy(Site site, NoiseScene scene)
    {
        var sections = scene
            .Sources.Straights.SelectMany(straight => straight.Spans)
            .Select(span => span.Section)
            .Distinct()
            .ToList();
        var options = scene.Options;
        bool Has(params Component[] components) =>
            scene.Sources.All.Any(source => components.Contains(source.Component));
        bool Carries(VehicleClass vehicle) =>
            sections.Exists(road => road.Traffic.Day[vehicle] + road.Traffic.Night[vehicle] > 0);
        string[] flows =
        [
            .. sections
                .Select(road =>
                    road.Flow switch
                    {
                        TrafficFlow.NonSteady or TrafficFlow.Accelerating => "non_steady",
                        TrafficFlow.TollAccelerating => "toll",
                        _ => "steady",
                    }
                )
                .Distinct(),
        ];
        string[] Power(params VehicleClass[] vehicles) =>
            [
                .. from flow in flows
                from vehicle in vehicles.Where(Carries)
                select $"power.{flow}.{Input.Text.Spellings.SnakeCase(vehicle)}",
            ];
        var hasBuildings = scene.Rows is not null || scene.Obstacles.Buildings is not null;
        var hasEdges = hasBuildings || scene.Obstacles.Walls.All.Length > 0 || site.Terrain is not null;
        var porous = sections
            .Where(road => road.Pavement == Pavement.Porous)
            .Select(road => road.Class == RoadClass.Expressway ? "expressway." : "general.")
            .Distinct();

        (Phrase Name, bool IsUsed, string[] Keys)[] parts =
        [
            (
                Messages.SoundPower,
                true,
                Power(VehicleClass.Light, VehicleClass.Heavy, VehicleClass.Medium, VehicleClass.Large)
            ),
            (Messages.Motorcycles, true, Power(VehicleClass.Motorcycle)),
            (
                Messages.PorousAsphalt,
                true,
                [.. porous.SelectMany(road => new[] { "porous." + road, "porous_power." + road })]
            ),
            (Messages.Gradient, sections.Exists(road => Abs(road.GradientPct ?? 0) > 0), ["gradient."]),
            (Messages.Directivity, options.Emission.Directivity, ["directivity."]),
            (Messages.MotorcycleAllowance, options.Emission.MotorcycleAllowance, ["motorcycle_allowance"]),
            (
                Messages.Diffraction,
                hasEdges,
                ["diffraction.knife_edge", "diffraction.spectrum.", "diffraction.wedge_db"]
            ),
            (
                Messages.DoubleDiffraction,
                hasBuildings
                    || site.Terrain is not null
                    || site.Barriers.Count > 1
                    || site.Barriers.Any(barrier => barrier.ThicknessM > 0),
                ["diffraction.thick_db"]
            ),
            (
                Messages.AbsorptiveBarriers,
                scene.Obstacles.Walls.All.Any(wall => wall.Kind == EdgeKind.AbsorptiveWall),
                ["diffraction.absorptive"]
            ),
            (Messages.Ground, site.Ground.Count > 0, ["ground."]),
            (Messages.AirAbsorption, options.AirAbsorption, ["air."]),
            (Messages.BuildingRows, scene.Rows is not null, ["rows."]),
            (Messages.StructureBorneSound, Has(Component.StructureBorne), ["structure."]),
            (
                Messages.ReflectionFromUndersidesAndCuts,
                Has(Component.UndersideReflection, Component.CutWallReflection),
                ["reflection."]
            ),
        ];
        foreach (var (name, _, keys) in parts.Where(part => part.IsUsed))
        {
            var grades = options
                .Edition.Constants.All.Where(constant =>
                    keys.Any(key => constant.Key.StartsWith(key, StringComparison.Ordinal))
                )
                .Select(constant => constant.Value.Grade)
                .ToList();
            if (grades.Count > 0)
                yield return (name, grades.Contains(EvidenceGrade.C) ? EvidenceGrade.C : grades.Max());
        }
        if (scene.IsMixed)
            yield return (Messages.MixedRules, EvidenceGrade.D);
        // A portal's formulas have no constants. The semicircle's share and the linings' values are not from print.
        if (sections.FindAll(road => road.Structure == Structure.Tunnel) is { Count: > 0 } tunnels)
            yield return (
                Messages.TunnelPortals,
                tunnels.TrueForAll(road =>
                    road is { PortalShape: PortalShape.Rectangle, TunnelAbsorption: Surfaces.BareTunnelAbsorption }
                )
                    ? EvidenceGrade.A
                    : EvidenceGrade.C
            );
    }
}
