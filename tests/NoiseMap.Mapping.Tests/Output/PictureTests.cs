using NoiseMap.Acoustics;
using NoiseMap.Mapping.Output;
using NoiseMap.Mapping.Studies;
using SkiaSharp;

namespace NoiseMap.Mapping.Tests.Output;

public class PictureTests : Loading
{
    [Fact]
    public void The_palette_darkens_with_every_band()
    {
        static double Luminance(SKColor colour) => 0.2126 * Pow(colour.Red / 255.0, 2.2) + 0.7152 * Pow(colour.Green / 255.0, 2.2) + 0.0722 * Pow(colour.Blue / 255.0, 2.2);
        var luminances = Palette.Levels.Bands.Select(band => Luminance(SKColor.Parse(band.Colour))).ToList();
        Assert.All(luminances.Zip(luminances.Skip(1)), pair => Assert.InRange(Decibels.FromEnergy(pair.First / pair.Second), 0.4, 10));
    }

    [Fact]
    public void A_slanting_street_on_a_coarse_grid_is_one_colour_along_its_length()
    {
        // In closed form the level 2 m from this lane is 72.6 dB, while the cells beside it vary by 6 dB.
        var road = GeoJson.Line("'light_day_vph':815,'light_night_vph':1,'speed_kmh':50,'lanes':1", "[[-12700,-37210],[-11300,-36790]]");
        NoiseStudy.Run(Roads(road) with { Area = "-12110,-37110,-11890,-36890", Outputs = ["picture"] });
        using var picture = SKBitmap.Decode(Files["out/map.png"]);
        var colours = Enumerable.Range(-90, 180).Select(x => picture.GetPixel(24 + 5 * (110 + x), (int)(84 + 5 * (110 - 0.3 * x - 2.09))));
        Assert.Equal([SKColor.Parse(Palette.Levels.Bands[Palette.Levels.BandOf(72.6)].Colour)], colours.Distinct());
    }
}
