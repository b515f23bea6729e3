using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace NoiseMap.Mapping.Tests.Support;

/// <summary>Small files in each format, written from the formats' specifications.</summary>
internal static class Specimens
{
    /// <summary>A road, a footway, a wall, a lawn, and a building whose shell is two ways round a courtyard.</summary>
    public const string Osm = """
        <?xml version="1.0"?><osm version="0.6">
        <node id="1" lat="35.6600" lon="139.7000"/><node id="2" lat="35.6600" lon="139.7010"/><node id="3" lat="35.6610" lon="139.7010"/><node id="4" lat="35.6610" lon="139.7000"/>
        <node id="5" lat="35.6604" lon="139.7004"/><node id="6" lat="35.6604" lon="139.7006"/><node id="7" lat="35.6606" lon="139.7006"/>
        <way id="10"><nd ref="1"/><nd ref="2"/><nd ref="99"/><tag k="highway" v="primary"/><tag k="maxspeed" v="30 mph"/></way>
        <way id="11"><nd ref="3"/><nd ref="4"/><tag k="highway" v="footway"/></way>
        <way id="12"><nd ref="1"/><nd ref="2"/><nd ref="3"/><tag k="barrier" v="wall"/><tag k="wall" v="noise_barrier"/></way>
        <way id="13"><nd ref="1"/><nd ref="4"/><nd ref="3"/></way>
        <way id="14"><nd ref="5"/><nd ref="6"/><nd ref="7"/><nd ref="5"/><tag k="landuse" v="grass"/></way>
        <relation id="20"><member type="way" ref="12" role="outer"/><member type="way" ref="14" role="inner"/><member type="way" ref="13" role="outer"/>
        <tag k="type" v="multipolygon"/><tag k="building" v="school"/><tag k="building:levels" v="4"/></relation></osm>
        """;

    /// <summary>
    /// A building 8 m high by its solid alone, a use district and a golf course, with latitude first.
    /// </summary>
    public const string CityGml = """
        <core:CityModel xmlns:core="c" xmlns:gml="g" xmlns:bldg="b"><gml:boundedBy><gml:Envelope srsName="http://www.opengis.net/def/crs/EPSG/0/6697"/></gml:boundedBy>
        <core:cityObjectMember><bldg:Building gml:id="b1"><bldg:usage>411</bldg:usage><bldg:measuredHeight>-9999</bldg:measuredHeight><bldg:storeysAboveGround>2</bldg:storeysAboveGround><bldg:lod1Solid>
        <gml:Polygon><gml:LinearRing><gml:posList>35.66 139.7 30 35.66 139.7001 30 35.6601 139.7001 30 35.66 139.7 30</gml:posList></gml:LinearRing></gml:Polygon>
        <gml:Polygon><gml:LinearRing><gml:posList>35.66 139.7 30 35.66 139.7001 30 35.66 139.7001 38 35.66 139.7 30</gml:posList></gml:LinearRing></gml:Polygon>
        </bldg:lod1Solid></bldg:Building></core:cityObjectMember>
        <core:cityObjectMember><urf:UseDistrict><urf:function>13</urf:function><urf:lod1MultiSurface>
        <gml:Polygon><gml:LinearRing><gml:posList>35.66 139.7 0 35.66 139.71 0 35.67 139.71 0 35.66 139.7 0</gml:posList></gml:LinearRing></gml:Polygon></urf:lod1MultiSurface></urf:UseDistrict></core:cityObjectMember>
        <core:cityObjectMember><luse:LandUse><luse:class>220</luse:class><luse:lod1MultiSurface>
        <gml:Polygon><gml:LinearRing><gml:posList>35.66 139.7 0 35.66 139.71 0 35.67 139.71 0 35.66 139.7 0</gml:posList></gml:LinearRing></gml:Polygon></luse:lod1MultiSurface></luse:LandUse></core:cityObjectMember>
        </core:CityModel>
        """;

    /// <summary>
    /// One square of 10 m with the id 髙島①表 and 高さ 12.5, under upper-case extensions and without .shx or .prj.
    /// </summary>
    public static string Shapefile(Scratch files, string stem, Encoding encoding, byte driver = 0)
    {
        static byte[] Big(int value) => BitConverter.GetBytes(BinaryPrimitives.ReverseEndianness(value));
        byte[] Padded(string text, int length, byte filler) =>
            [.. encoding.GetBytes(text).Concat(Enumerable.Repeat(filler, length)).Take(length)];
        byte[] Column(string name, char type, byte length) =>
            [.. Padded(name, 11, 0), (byte)type, 0, 0, 0, 0, length, .. new byte[15]];

        double[] ring = [-12000, -36990, -12000, -36980, -11990, -36980, -11990, -36990, -12000, -36990];
        byte[] record =
        [
            5,
            0,
            0,
            0,
            .. new byte[32],
            1,
            0,
            0,
            0,
            5,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            .. ring.SelectMany(BitConverter.GetBytes),
        ];
        files.Write(
            stem + ".DBF",
            [
                3,
                0,
                0,
                0,
                1,
                0,
                0,
                0,
                97,
                0,
                29,
                0,
                .. new byte[17],
                driver,
                0,
                0,
                .. Column("id", 'C', 20),
                .. Column("高さ", 'N', 8),
                0x0D,
                .. Padded(" 髙島①表", 21, 32),
                .. Padded("12.5", 8, 32),
            ]
        );
        return files.Write(
            stem + ".SHP",
            [
                .. Big(9994),
                .. new byte[20],
                .. Big(54 + record.Length / 2),
                0xE8,
                3,
                0,
                0,
                5,
                0,
                0,
                0,
                .. new byte[64],
                .. Big(1),
                .. Big(record.Length / 2),
                .. record,
            ]
        );
    }

    /// <summary>Entry names are in Shift_JIS, as Windows writes them in Japan.</summary>
    public static byte[] Zip(params (string Name, byte[] Content)[] entries)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true, Encoding.GetEncoding(932)))
        {
            foreach (var (name, content) in entries)
            {
                using var stream = zip.CreateEntry(name).Open();
                stream.Write(content);
            }
        }
        return bytes.ToArray();
    }

    public static byte[] Gzip(byte[] content, int times = 1)
    {
        using var bytes = new MemoryStream();
        using (var gzip = new GZipStream(bytes, CompressionLevel.Optimal))
        {
            for (var i = 0; i < times; i++)
                gzip.Write(content);
        }
        return bytes.ToArray();
    }
}
