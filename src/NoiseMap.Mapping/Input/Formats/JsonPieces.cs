using System.Text.Json;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input.Formats;

/// <summary>Walks JSON of any size token by token, and hands over one whole value at a time on request.</summary>
internal sealed class JsonPieces(Stream utf8, Origin origin)
{
    private const byte RecordSeparator = 0x1E;

    private static readonly JsonDocumentOptions DocumentOptions = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    private JsonReaderState state = new(
        new JsonReaderOptions
        {
            AllowMultipleValues = true,
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            MaxDepth = (int)Limit.Nesting.Most,
        }
    );

    private byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;
    private bool atEnd;

    /// <summary>
    /// The next token, with its text if it is a member's name. <see cref="JsonTokenType.None"/> ends the input.
    /// </summary>
    public JsonTokenType NextToken(out string name)
    {
        while (true)
        {
            var reader = Reader();
            if (reader.Read())
            {
                name = reader.TokenType == JsonTokenType.PropertyName ? reader.GetString()! : "";
                Advance(reader);
                return reader.TokenType;
            }
            name = "";
            if (atEnd)
                return JsonTokenType.None;
            Advance(reader);
            Fill();
        }
    }

    /// <summary>The next value, good until the next call, or null at the end of an array.</summary>
    public JsonDocument? NextValue()
    {
        while (true)
        {
            var reader = Reader();
            try
            {
                var hasToken = reader.Read();
                var first = reader.TokenStartIndex;
                if (hasToken && reader.TrySkip())
                {
                    var piece = buffer.AsMemory(start + (int)first, (int)(reader.BytesConsumed - first));
                    Advance(reader);
                    return piece.Span[0] == ']' ? null : JsonDocument.Parse(piece, DocumentOptions);
                }
            }
            catch (JsonException)
            {
                if (BlankOutNaN())
                    continue;
                if (atEnd || buffer.AsSpan(start..end) is not ([.., (byte)'N'] or [.., (byte)'N', (byte)'a']))
                    throw;
            }
            if (atEnd)
                throw new JsonException("the file ends too early");
            Fill();
        }
    }

    // Python writes a missing number as NaN, which JSON does not have. Empty text says the same in as few bytes.
    private bool BlankOutNaN()
    {
        var found = false;
        var inText = false;
        for (var at = start; at < end; at++)
        {
            if (buffer[at] == '"')
                inText = !inText;
            else if (inText && buffer[at] == '\\')
                at++;
            else if (!inText && buffer.AsSpan(at..end).StartsWith("NaN"u8))
            {
                "\"\" "u8.CopyTo(buffer.AsSpan(at));
                found = true;
                at += 2;
            }
        }
        return found;
    }

    private Utf8JsonReader Reader() => new(buffer.AsSpan(start..end), atEnd, state);

    private void Advance(in Utf8JsonReader reader)
    {
        start += (int)reader.BytesConsumed;
        state = reader.CurrentState;
    }

    private void Fill()
    {
        var isFirst = end == 0;
        var kept = end - start;
        Limit.FeatureBytes.Enforce(kept + 1L, origin);
        var next = kept > buffer.Length / 2 ? new byte[Min(2L * buffer.Length, Limit.FeatureBytes.Most)] : buffer;
        buffer.AsSpan(start..end).CopyTo(next);
        buffer = next;
        start = 0;
        end = kept + utf8.ReadAtLeast(buffer.AsSpan(kept), buffer.Length - kept, throwOnEndOfStream: false);
        atEnd = end < buffer.Length;
        var fresh = buffer.AsSpan(kept..end);
        fresh.Replace(RecordSeparator, (byte)' ');
        while (isFirst && buffer.AsSpan(start..end) is [0xEF, 0xBB, 0xBF, ..])
            start += 3;
    }
}
