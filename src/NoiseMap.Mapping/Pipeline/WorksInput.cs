using NoiseMap.Acoustics;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Pipeline;

/// <summary>What construction noise needs of a site beyond what loading it does. A study refuses what a check only lists.</summary>
internal static class WorksInput
{
    private static readonly Limit Machines = new(new("machines", "建設機械の数"), 10_000);
    private static readonly Limit BoundaryM = new(new("metres of site boundary", "敷地境界の延長（m）"), 200_000);

    private static readonly NoticeKind NoPower = NoticeKind.Warning("machine_without_sound_power",
        "Machines have neither unit nor lwa_db, or a unit known for dust only, and noisemap construction refuses them.", "パワーレベルが既知の unit も lwa_db もない建設機械があります。noisemap construction では計算できません。");

    private static readonly NoticeKind OddMaterial = NoticeKind.Warning("barrier_material_unknown",
        "A barrier's material is not sheet, panel or solid, and noisemap construction refuses it.", "material が sheet、panel、solid のいずれでもない遮音壁があります。noisemap construction では計算できません。");

    private static readonly NoticeKind Outside = NoticeKind.Warning("machine_outside_boundary",
        "A machine or a part of its work area lies outside the site boundary. Check both.", "敷地境界の外に出ている建設機械・作業範囲があります。両方の位置を確認してください。");

    private static readonly NoticeKind Permanent = NoticeKind.Assumption("barrier_taken_as_permanent",
        "Barriers without material or transmission_loss_db are permanent: no sound passes through them, and they stand both before and after the fence.",
        "material も transmission_loss_db もない遮音壁は常設とみなしました。音は透過せず、仮囲いの設置前・設置後のどちらにも含めます。");

    public static void Check(Site site, NoticeLog log)
    {
        if (site.Machines.Count == 0)
            return;
        foreach (var origin in WithoutPower(site))
            log.Add(NoPower, origin);
        foreach (var origin in OfUnknownMaterial(site))
            log.Add(OddMaterial, origin);
        foreach (var barrier in site.Barriers.Where(barrier => barrier is { Material: null, OwnLossDb: null }))
            log.Add(Permanent, barrier.Origin);
        if (site.Boundary.Count == 0 || site.Boundary.Any(part => part.Line[0] != part.Line[^1]))
            return;
        bool IsOutside(Vec2 point) => !site.Boundary.Any(ring => Region.Encloses(ring.Line, point) || Polyline.Distance(ring.Line, point) <= WorkPlace.OnBarrierWithinM);
        foreach (var machine in site.Machines.Where(machine => machine.Place.Outlines.Any(outline => outline.Any(IsOutside))))
            log.Add(Outside, machine.Origin);
    }

    /// <exception cref="InputException">The site cannot be computed.</exception>
    public static void Require(Site site, StudySettings settings)
    {
        if (site.Machines.Count == 0)
        {
            RequireWorksTraffic(site, settings);
            return;
        }
        Machines.Enforce(site.Machines.Count, new Origin(site.Machines[^1].Origin.File));
        if (site.Boundary.Count > 0)
            BoundaryM.Enforce((long)site.Boundary.Sum(part => Polyline.Length(part.Line)), new Origin(site.Boundary[0].Origin.File));
        else if (settings.Construction.Boundary is [var path, ..])
            throw new InputException(new Origin(path), "it holds no boundary. Draw the site as a polygon or as lines.", "敷地境界がありません。敷地を面または線で描いてください。");
        if (site.Machines.All(machine => machine.Count == 0))
            throw new InputException(site.Machines[0].Origin, "every machine has a count of 0. Give the number of units at work.", "すべての建設機械の count が 0 です。稼働するユニット数を入力してください。");
        if (WithoutPower(site) is [var silent, ..])
        {
            var known = Phrase.Join(Enum.GetValues<UnitKind>().Select(unit => Phrase.Verbatim(Spellings.SnakeCase(unit))));
            throw new InputException(silent, $"the machine has no sound power. Give lwa_db with delta_db, or unit as one of {known.En}; the other units are known for dust only. --field machines.unit=COLUMN reads another column.",
                $"建設機械のパワーレベルがありません。lwa_db と delta_db を入力するか、unit に {known.Ja} のいずれかを入力してください（その他のユニットは粉じん専用です）。別の列は --field machines.unit=列名 で指定できます。");
        }
        if (OfUnknownMaterial(site) is [var barrier, ..])
        {
            throw new InputException(barrier, "the barrier's material is not known. Give sheet or panel for a fence, solid for a permanent barrier, or its transmission_loss_db.",
                "material を判別できません。仮囲いは sheet または panel、常設の壁は solid とするか、transmission_loss_db を入力してください。");
        }
    }

    private static void RequireWorksTraffic(Site site, StudySettings settings)
    {
        if (settings.Machines is [var path, ..])
            throw new InputException(new Origin(path), "it holds no machines. Draw them as points or work areas.", "建設機械がありません。点または作業範囲として描いてください。");
        if (!site.Roads.Any(road => road.WorksVpd > 0))
        {
            throw new InputException(new Origin(settings.Roads[0]), "no road has works traffic, and there are no machines. Give works_vpd, name its column with --field roads.works_vpd=COLUMN, or add --machines.",
                "工事用車両の通る道路も建設機械もありません。works_vpd を入力するか、--field roads.works_vpd=列名 または --machines を指定してください。");
        }
        if (site.Receivers.Count == 0)
            throw new InputException("Works traffic is judged at receivers. Name a file of them, with measured_day, in --receivers.", "工事用車両の騒音は予測地点で評価します。measured_day を入力した地点を --receivers で指定してください。");
        if (site.Boundary.Count > 0)
            throw new InputException("The site boundary is judged for machines. Add --machines, or leave --boundary out.", "敷地境界の評価は建設機械が対象です。--machines を指定するか、--boundary を外してください。");
    }

    private static List<Origin> WithoutPower(Site site) => [.. site.Machines.Where(machine => machine is { Unit: null, PowerDb: null, Count: > 0 }).Select(machine => machine.Origin).Distinct()];

    private static List<Origin> OfUnknownMaterial(Site site) =>
        [.. site.Barriers.Where(barrier => barrier is { Material: BarrierMaterial.Unknown, OwnLossDb: null }).Select(barrier => barrier.Origin).Distinct()];
}
