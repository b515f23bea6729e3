namespace NoiseMap.Mapping.Notices;

/// <summary>
/// Where something came from: a file, and in it a feature or a table's row, counted from 1. Number 0 is the whole file.
/// </summary>
internal readonly record struct Origin(string File, int Number = 0, string? Id = null, bool IsRow = false)
{
    public Phrase Label =>
        Number == 0 ? Phrase.Verbatim(File) : new Phrase($"{File}, {LabelInFile.En}", $"{File} の{LabelInFile.Ja}");

    public Phrase LabelInFile
    {
        get
        {
            var id = Id is null ? "" : $" ({Shorten(Id)})";
            return IsRow
                ? new Phrase($"row {Number}{id}", $"{Number} 行目{id}")
                : new Phrase($"feature {Number}{id}", $"地物 {Number}{id}");
        }
    }

    /// <summary>Users' text as a message may quote it: short, on one line, and without terminal escapes.</summary>
    public static string Shorten(string text, int most = 60) =>
        string.Concat(
            (text.Length > most ? text[..most] + "…" : text).Select(letter => char.IsControl(letter) ? ' ' : letter)
        );
}
