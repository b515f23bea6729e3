using NoiseMap.Mapping.Input.Text;

namespace NoiseMap.Mapping.Settings;

/// <summary>Coordinates as they are typed: numbers set apart by commas.</summary>
internal static class TypedPlaces
{
    public static bool AreNumbers(string text) => Numbers(text).Length > 0;

    /// <summary>Empty where any item is not a number.</summary>
    public static double[] Numbers(string text)
    {
        var items = Array.ConvertAll(
            Spellings.Fold(text).Split([',', ' '], StringSplitOptions.RemoveEmptyEntries),
            item => NumberText.Parse(item, Unit.None)
        );
        return items.Contains(null) ? [] : Array.ConvertAll(items, item => item!.Value);
    }
}
