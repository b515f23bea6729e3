namespace NoiseMap.Mapping.Notices;

/// <summary>A fault in the user's files or settings. The message names the file, the feature and the mend.</summary>
public sealed class InputException : Exception
{
    private readonly Phrase phrase;

    internal InputException(Phrase phrase)
        : base(phrase.En) => this.phrase = phrase;

    internal InputException(InvariantText english, InvariantText japanese)
        : this(new Phrase(english, japanese)) { }

    internal InputException(Origin origin, InvariantText english, InvariantText japanese)
        : this(origin, new Phrase(english, japanese)) { }

    internal InputException(Origin origin, Phrase what)
        : this($"{origin.Label.En}: {what.En}", $"{origin.Label.Ja}: {what.Ja}") { }

    public string MessageIn(Language language) => phrase.In(language);
}
