using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Input;

/// <summary>Brings every file into one working frame, and makes sure that the layers then meet.</summary>
internal sealed class Placement
{
    // Layers that must meet may lie this far apart before we suspect a wrong coordinate system.
    private const double NeighbouringM = 2000;

    // The same for the other layers.
    private const double SameRegionM = 50_000;

    // A feature larger than 1,000 km has a stray vertex.
    private const double LargestFeatureM = 1_000_000;

    private static readonly NoticeKind TableFrame = NoticeKind.Assumption(
        "table_frame_assumed",
        "A table states no coordinate system, so its x and y were read in that of the roads, or else of the machines.",
        "表には座標系がないため、x と y を道路（なければ建設機械）と同じ座標系として読みました。"
    );

    private static readonly NoticeKind FarAway = NoticeKind.Warning(
        "layer_far_from_roads",
        "A file lies more than 2 km from every road. Check its coordinate system.",
        "どの道路からも 2 km 以上離れたファイルがあります。座標系を確認してください。"
    );

    private readonly InputOptions options;
    private readonly Workers workers;
    private readonly NoticeLog log;
    private readonly LayerFile anchor;
    private Box anchorBounds;

    /// <summary>Places the files that the study is about, usually the roads. At least one must have features.</summary>
    public Placement(IReadOnlyList<LayerFile> anchors, InputOptions options, Workers workers, NoticeLog log)
    {
        this.options = options;
        this.workers = workers;
        this.log = log;
        anchor = anchors.First(file => file.Boxes.Count > 0);
        Identify(anchor);
        var middle = Strays.Median(anchor.Boxes, box => !box.IsEmpty)!.Value;
        var lonLat = new Reprojection(anchor.Crs, EpsgCatalog.LonLat).Apply(middle);
        if (!anchor.Crs.IsLocal && !(Abs(lonLat.X) <= 360 && Abs(lonLat.Y) < 90))
            throw Unplaceable(anchor.Origin, anchor);
        Frame = options.WorkCrs ?? WorkingFrame.For(anchor.Crs, middle);
        if (
            options.WorkCrs is not null
            && !anchor.Crs.IsLocal
            && (Frame.Epsg is null || !WorkingFrame.IsTrueToScale(Frame, lonLat))
        )
        {
            var fitting = WorkingFrame.For(anchor.Crs, middle).Code;
            throw new InputException(
                $"--work-crs {Frame.Code} is not a frame with an EPSG code that is true to scale here. "
                    + $"Use {fitting}, or leave the option out.",
                $"--work-crs {Frame.Code} は、この場所で縮尺が正しい EPSG コード付きの座標系ではありません。{fitting} を指定するか、指定を外してください。"
            );
        }
        Move(anchor);
        anchor.Bounds = Around(anchor.Boxes);
        anchorBounds = anchor.Bounds;
        PlaceSources([.. anchors.Where(file => file != anchor)]);
    }

    public CoordinateSystem Frame { get; }

    /// <summary>
    /// Places more files of sources. They need not meet the first, and other layers may meet them instead.
    /// </summary>
    public void PlaceSources(IReadOnlyList<LayerFile> files)
    {
        Place(files, mustMeet: false);
        foreach (var file in files)
            anchorBounds = anchorBounds.Union(file.Bounds);
    }

    /// <summary>
    /// Places the files of one layer. Some may lie far off, as the tiles of a city do, but if it must meet the roads,
    /// not all. Files that were only surveyed come with their reader.
    /// </summary>
    public void Place(IReadOnlyList<LayerFile> files, bool mustMeet, LayerReader? surveyor = null)
    {
        var filled = files.Where(file => file.Boxes.Count > 0).ToList();
        foreach (var file in filled)
        {
            Identify(file);
            Move(file);
        }
        if (surveyor is not null)
            MoveBoxes(filled, surveyor);
        var leastGapM = double.PositiveInfinity;
        foreach (var file in filled)
        {
            file.Bounds = Around(file.Boxes);
            leastGapM = Min(leastGapM, file.Bounds.DistanceTo(anchorBounds));
        }
        foreach (var file in filled.Where(file => file.Bounds.DistanceTo(anchorBounds) > NeighbouringM))
        {
            var gapM = file.Bounds.DistanceTo(anchorBounds);
            var swapped = new Reprojection(file.Crs, Frame).Apply(
                new Vec2(file.BoundsInFile.Centre.Y, file.BoundsInFile.Centre.X)
            );
            if (Box.Around(swapped).DistanceTo(anchorBounds) < NeighbouringM / 2)
            {
                throw new InputException(
                    file.Origin,
                    $"it does not meet {anchor.Source.Name}, but would if its X and Y were swapped. "
                        + $"Surveys write X for north; here x is east. Swap X and Y in the file that has them so.",
                    $"{anchor.Source.Name} と位置が重なりませんが、X と Y を入れ替えると重なります。"
                        + $"測量座標は X が北ですが、NoiseMap では x が東です。"
                        + $"該当するファイルの X と Y を入れ替えてください。"
                );
            }
            if (leastGapM > (mustMeet ? NeighbouringM : SameRegionM) && file.Schema != anchor.Schema)
            {
                throw new InputException(
                    file.Origin,
                    $"it does not meet {anchor.Source.Name}: read as {file.Crs}, it lies {gapM / 1000:N0} km "
                        + $"away. Check that both cover the same place, and their coordinate systems (--crs).",
                    $"{anchor.Source.Name} と位置が重なりません（{file.Crs} として読むと {gapM / 1000:N0} km "
                        + $"離れています）。対象地域と座標系（--crs）を確認してください。"
                );
            }
            if (leastGapM > NeighbouringM && file.Schema != anchor.Schema)
                log.Add(FarAway, file.Origin);
        }
    }

    /// <summary>
    /// How to read coordinates typed on the command line: in --crs, or else in whichever likely frame puts them nearest
    /// the roads.
    /// </summary>
    public Reprojection ForTyped(Vec2 sample) =>
        new[] { options.Crs ?? Frame, options.Crs ?? anchor.Crs, Frame.IsLocal ? Frame : EpsgCatalog.LonLat }
            .Select(system => new Reprojection(system, Frame))
            .MinBy(candidate =>
                candidate.Apply(sample) is { IsFinite: true } point
                    ? Box.Around(point).DistanceTo(anchorBounds)
                    : double.PositiveInfinity
            )!;

    private static InputException Unplaceable(Origin origin, LayerFile file) =>
        new(
            origin,
            $"its coordinates do not fit {file.Crs}. "
                + $"Correct the coordinate system that the file states, or name the right one with --crs.",
            $"座標値が {file.Crs} と合いません。ファイルの座標系を修正するか、--crs で正しい座標系を指定してください。"
        );

    private static Box Around(List<Box> boxes)
    {
        var all = Box.Empty;
        foreach (var box in boxes)
            all = all.Union(box);
        return all;
    }

    private static bool LooksLikeDegrees(IEnumerable<Box> boxes, Vec2 middle) =>
        Abs(middle.X) <= 180
        && Abs(middle.Y) <= 180
        && 2 * boxes.Count(box => box.Union(Box.Around(middle)) is { Width: < 5, Height: < 5 }) >= boxes.Count();

    private static bool IsOnEarth(Box placed) => Abs(placed.MinX) + Abs(placed.MinY) < 1e8;

    private static bool IsPlausible(Box placed) =>
        IsOnEarth(placed) && !(Max(placed.Width, placed.Height) > LargestFeatureM);

    private static void RequirePlausible(LayerFile file, int index, Feature feature)
    {
        if (!IsPlausible(file.Boxes[index]))
        {
            throw !IsOnEarth(file.Boxes[index])
                ? Unplaceable(feature.Origin, file)
                : new InputException(
                    feature.Origin,
                    "it is more than 1,000 km across. "
                        + "Look for a stray vertex, or name the right coordinate system with --crs.",
                    "地物の大きさが 1,000 km を超えています。飛び離れた頂点がないか確認するか、--crs で正しい座標系を指定してください。"
                );
        }
    }

    private void Identify(LayerFile file)
    {
        static bool IsOffZero(Box box) => box.Centre.Length > 0.01;

        Func<Box, bool> counts = file.Boxes.Exists(IsOffZero) ? IsOffZero : _ => true;
        var middle = Strays.Median(file.Boxes, counts)!.Value;
        var degrees = LooksLikeDegrees(file.Boxes.Where(counts), middle);
        var stated = file.Source.StatedCrs(options.Crs);
        // A file that claims degrees and holds metres is told apart from a true claim by its values.
        file.Crs =
            stated is not null && !(stated.IsGeographic && !degrees && options.Crs is not null)
                ? stated
                : Unstated(file, middle, degrees);
        if (file.Crs.IsGeographic && Abs(middle.X) <= 90 && Abs(middle.Y) is > 90 and <= 180)
        {
            throw new InputException(
                file.Origin,
                "its latitude comes before its longitude, so it does not meet the Earth or the other layers. "
                    + "Swap X and Y: x is east.",
                "緯度と経度の順序が逆です。X と Y を入れ替えてください（x が経度です）。"
            );
        }
        if (file.Crs.IsGeographic && (Abs(middle.X) > 360 || Abs(middle.Y) > 90))
            throw Unplaceable(file.Origin, file);
        if (file.Crs.Datum is { IsShifted: true } datum)
        {
            log.Add(
                NoticeKind.Assumption(
                    "datum_shift",
                    $"Coordinates on the {datum.Name} datum are shifted by one set of parameters, which is good "
                        + $"to a few metres only.",
                    $"測地系 {datum.Name} の座標は一律のパラメータで変換しており、数 m の誤差があります。"
                ),
                file.Origin
            );
        }
        Strays.Mark(file);
        foreach (var stray in file.Strays)
            log.Add(Strays.LeftOut, stray.Origin);
        file.BoundsInFile = Around(file.Boxes);
    }

    private CoordinateSystem Unstated(LayerFile file, Vec2 middle, bool degrees)
    {
        var given = options.Crs ?? (file.Source.IsTable && file != anchor ? anchor.Crs : null);
        // Small numbers are metres in a projected frame, unless as degrees they fall where that frame is used.
        var degreesFit =
            degrees
            && (
                given?.Projection is not { } projection
                || projection.Method == ProjectionMethod.WebMercator
                || (Abs(middle.X - projection.Longitude) < 12 && Abs(middle.Y) > 1 && Abs(middle.Y) <= 90)
            );
        if (given is { IsGeographic: true } && degrees)
            return options.Crs ?? (file.Source.PrefersDegrees ? EpsgCatalog.LonLat : given);
        if (given is not { IsLocal: true } && (degreesFit || (file.Source.IsTable && file.Source.PrefersDegrees)))
            return EpsgCatalog.LonLat;
        if (given is null)
        {
            throw new InputException(
                file.Origin,
                $"it states no coordinate system, and values such as ({middle.X:0.#}, {middle.Y:0.#}) are not "
                    + $"degrees. Name the system with --crs, such as --crs EPSG:6677, or --crs local for plain metres.",
                $"座標系の指定がなく、({middle.X:0.#}, {middle.Y:0.#}) などの値は経緯度でもありません。"
                    + $"--crs EPSG:6677 のように座標系を指定してください（任意座標は --crs local）。"
            );
        }
        if (options.Crs is not null)
            return given;
        log.Add(TableFrame, file.Origin);
        return given.IsGeographic ? Frame : given;
    }

    private void Move(LayerFile file)
    {
        if (file.Crs.IsLocal != Frame.IsLocal)
        {
            throw new InputException(
                file.Origin,
                $"it is in {file.Crs}, which cannot be combined with {Frame}. "
                    + $"Name the real system of the plain metres with --crs.",
                $"座標系が {file.Crs} のため、{Frame} と重ねられません。任意座標のファイルの実際の座標系を --crs で指定してください。"
            );
        }
        var features = file.Features;
        var boxes = file.Boxes;
        var strays = new System.Collections.BitArray(features.Count);
        for (var i = 0; i < features.Count; i++)
            strays[i] = file.IsStray(i);
        if (file.Crs != Frame)
        {
            const int batch = 256;
            Func<Vec2, Vec2> toFrame = new Reprojection(file.Crs, Frame).Apply;
            workers.ForEach(
                (features.Count + batch - 1) / batch,
                () => toFrame,
                (move, number) =>
                {
                    for (var i = number * batch; i < Min(features.Count, (number + 1) * batch); i++)
                        boxes[i] = strays[i] ? Box.Empty : features[i].Shape.Measure(move).Bounds;
                }
            );
        }
        for (var i = 0; i < features.Count; i++)
        {
            if (!strays[i])
                RequirePlausible(file, i, features[i]);
        }
    }

    // A feature's bounds in another frame depend on all its vertices, so such files are read once more.
    private void MoveBoxes(List<LayerFile> files, LayerReader surveyor)
    {
        var toMove = files.Where(file =>
            file.Crs != Frame || file.Boxes.Exists(box => !box.IsEmpty && !IsPlausible(box))
        );
        var moves = toMove.ToDictionary(
            file => file,
            file => (Func<Vec2, Vec2>)new Reprojection(file.Crs, Frame).Apply
        );
        if (moves.Count == 0)
            return;
        surveyor.Revisit(
            (file, index) => moves.ContainsKey(file) && !file.IsStray(index),
            (file, index, feature) =>
            {
                file.Boxes[index] = feature.Shape.Measure(moves[file]).Bounds;
                RequirePlausible(file, index, feature);
            }
        );
    }
}
