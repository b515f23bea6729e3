using NoiseMap.Acoustics;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline.Sound;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Results.Drawing;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies;
using NoiseMap.Mapping.Writers.Pictures;
using SkiaSharp;

namespace NoiseMap.Mapping.Tests.Writers;

public class PictureTests : Loading
{
    [Fact]
    public void The_palette_darkens_with_every_band()
    {
        static double Luminance(SKColor colour) =>
            0.2126 * Pow(colour.Red / 255.0, 2.2)
            + 0.7152 * Pow(colour.Green / 255.0, 2.2)
            + 0.0722 * Pow(colour.Blue / 255.0, 2.2);
        var luminances = Palette.Levels.Bands.Select(band => Luminance(SKColor.Parse(band.Colour))).ToList();
        Assert.All(luminances.Zip(luminances.Skip(1)), pair =>
            Assert.InRange(Decibels.FromEnergy(pair.First / pair.Second), 0.4, 10)
        );
    }

    [Fact]
    public void A_city_is_thinned_to_the_pixels_and_its_houses_darken_them_by_their_area()
    {
        // 36 km on 1800 pixels: a pixel is 20 m and two cells wide, and the house covers a quarter of one.
        var raster = new Raster(new Grid(0, 0, 10, 3600, 40));
        for (var i = 0; i < 3600 * 40; i++)
            raster[i % 3600, i / 3600] = i % 3600 < 2000 ? 52 : 67;
        var site = new Site(CoordinateSystem.Local)
        {
            Buildings = [new Building(default, [new Region(new Box(2005, -215, 2015, -205).Ring)], 7)],
        };
        using var png = new MemoryStream();
        new MapPicture(site, raster.Grid.Bounds, new Lettering(Language.English, new NoticeLog())).Write(
            png,
            Phrase.Verbatim(""),
            Phrase.Verbatim(""),
            NoiseSurface.Of(Period.Day, "day", raster, 1.2),
            new Workers(1)
        );
        using var picture = SKBitmap.Decode(png.ToArray());
        SKColor ColourOf(double levelDb) => SKColor.Parse(Palette.Levels.Bands[Palette.Levels.BandOf(levelDb)].Colour);
        Assert.Equal([ColourOf(52), ColourOf(67)], [picture.GetPixel(24 + 999, 94), picture.GetPixel(24 + 1000, 94)]);
        Assert.Equal(
            0.75 * ColourOf(52).Red + 0.25 * SKColor.Parse(Palette.Named("building")).Red,
            picture.GetPixel(24 + 100, 94).Red,
            1.5
        );
    }

    [Fact]
    public void A_slanting_street_on_a_coarse_grid_is_one_colour_along_its_length()
    {
        // In closed form the level 2 m from this lane is 72.6 dB, while the cells beside it vary by 6 dB.
        var road = GeoJson.Line(
            "'light_day_vph':815,'light_night_vph':1,'speed_kmh':50,'lanes':1",
            "[[-12700,-37210],[-11300,-36790]]"
        );
        NoiseStudy.Run(Roads(road) with { Area = "-12110,-37110,-11890,-36890", Outputs = ["picture"] });
        using var picture = SKBitmap.Decode(Files["out/map.png"]);
        var colours = Enumerable
            .Range(-90, 180)
            .Select(x => picture.GetPixel(24 + 5 * (110 + x), (int)(84 + 5 * (110 - 0.3 * x - 2.09))));
        Assert.Equal([SKColor.Parse(Palette.Levels.Bands[Palette.Levels.BandOf(72.6)].Colour)], colours.Distinct());
    }
}
