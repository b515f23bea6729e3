using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Shielding;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Pipeline;

/// <summary>The parts of the method that a scene uses, each with the weakest grade among its constants.</summary>
internal static class Evidence
{
    /// <summary>With the rules by which levels are judged.</summary>
    public static IEnumerable<(Phrase Name, EvidenceGrade Grade)> OfAssessment(Site site, NoiseScene scene) => UsedBy(site, scene)
        .Append((new Phrase("rounding to whole decibels", "整数への丸め方"), EvidenceGrade.B))
        .Append((new Phrase("measuring rows, placing points and counting dwellings", "建物条件の算定、予測点の配置、戸数の推計"), EvidenceGrade.D));

    public static IEnumerable<(Phrase Name, EvidenceGrade Grade)> UsedBy(Site site, NoiseScene scene)
    {
        var sections = scene.Sources.Straights.SelectMany(straight => straight.Spans).Select(span => span.Section).Distinct().ToList();
        var options = scene.Options;
        bool Has(params Component[] components) => scene.Sources.All.Any(source => components.Contains(source.Component));
        bool Carries(VehicleClass vehicle) => sections.Exists(road => road.Traffic.Day[vehicle] + road.Traffic.Night[vehicle] > 0);
        string[] flows = [.. sections.Select(road => road.Flow switch { TrafficFlow.NonSteady or TrafficFlow.Accelerating => "non_steady", TrafficFlow.TollAccelerating => "toll", _ => "steady" }).Distinct()];
        string[] Power(params VehicleClass[] vehicles) => [.. from flow in flows from vehicle in vehicles.Where(Carries) select $"power.{flow}.{Input.Text.Spellings.SnakeCase(vehicle)}"];
        var hasBuildings = scene.Rows is not null || scene.Obstacles.Buildings is not null;
        var hasEdges = hasBuildings || scene.Obstacles.Walls.All.Length > 0 || site.Terrain is not null;
        var porous = sections.Where(road => road.Pavement == Pavement.Porous).Select(road => road.Class == RoadClass.Expressway ? "expressway." : "general.").Distinct();

        (Phrase Name, bool IsUsed, string[] Keys)[] parts =
        [
            (new("sound power", "パワーレベル"), true, Power(VehicleClass.Light, VehicleClass.Heavy, VehicleClass.Medium, VehicleClass.Large)),
            (new("motorcycles", "二輪車"), true, Power(VehicleClass.Motorcycle)),
            (new("porous asphalt", "排水性舗装"), true, [.. porous.SelectMany(road => new[] { "porous." + road, "porous_power." + road })]),
            (new("gradient", "縦断勾配"), sections.Exists(road => Abs(road.GradientPct ?? 0) > 0), ["gradient."]),
            (new("directivity", "指向性"), options.Emission.Directivity, ["directivity."]),
            (new("motorcycle allowance", "二輪車の補正"), options.Emission.MotorcycleAllowance, ["motorcycle_allowance"]),
            (new("diffraction", "回折"), hasEdges, ["diffraction.knife_edge", "diffraction.spectrum.", "diffraction.wedge_db"]),
            (new("double diffraction", "二重回折"), hasBuildings || site.Terrain is not null || site.Barriers.Count > 1 || site.Barriers.Any(barrier => barrier.ThicknessM > 0), ["diffraction.thick_db"]),
            (new("absorptive barriers", "吸音性遮音壁"), scene.Obstacles.Walls.All.Any(wall => wall.Kind == EdgeKind.AbsorptiveWall), ["diffraction.absorptive"]),
            (new("ground", "地表面効果"), site.Ground.Count > 0, ["ground."]),
            (new("air absorption", "空気の音響吸収"), options.AirAbsorption, ["air."]),
            (new("building rows", "建物列・建物群"), scene.Rows is not null, ["rows."]),
            (new("structure-borne sound", "高架構造物音"), Has(Component.StructureBorne), ["structure."]),
            (new("reflection from undersides and cuts", "高架裏面・掘割壁面の反射"), Has(Component.UndersideReflection, Component.CutWallReflection), ["reflection."]),
        ];
        foreach (var (name, _, keys) in parts.Where(part => part.IsUsed))
        {
            var grades = options.Edition.Constants.All.Where(constant => keys.Any(key => constant.Key.StartsWith(key, StringComparison.Ordinal))).Select(constant => constant.Value.Grade).ToList();
            if (grades.Count > 0)
                yield return (name, grades.Contains(EvidenceGrade.C) ? EvidenceGrade.C : grades.Max());
        }
        // A portal's formulas have no constants. The semicircle's share and the linings' values are not from print.
        if (sections.FindAll(road => road.Structure == Structure.Tunnel) is { Count: > 0 } tunnels)
            yield return (new("tunnel portals", "トンネル坑口"), tunnels.TrueForAll(road => road is { PortalShape: PortalShape.Rectangle, TunnelAbsorption: Surfaces.BareTunnelAbsorption }) ? EvidenceGrade.A : EvidenceGrade.C);
    }
}
