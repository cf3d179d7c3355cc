namespace SpringQms.Documents.Cards;

/// <summary>A fault in one line, for an answer that has no form to show it in.</summary>
public static class FaultWords
{
    private static readonly CardWords InRussian = new(Language.Ru);

    /// <summary>
    /// Programs read the English, so it begins with the field's path. People read the Russian, so it begins with the
    /// field's name, or with the cause if the field has no name that they would know.
    /// </summary>
    public static Text InWords(this Fault fault)
    {
        var cause = InRussian.Tell(fault.Cause);
        var russian = NameOf(fault.Field) is { } name ? $"{name}: {cause}" : cause;
        return fault.Message with { Ru = russian };
    }

    /// <summary>Whether pages fill the field in unseen, so that its name would tell a user nothing.</summary>
    public static bool IsHidden(string? field) => field is "version" or "entryVersion" or "requestId";

    private static string? NameOf(string? field)
    {
        if (field is null || IsHidden(field))
        {
            return null;
        }

        var withoutIndex = field.EndsWith(']') ? field[..Math.Max(0, field.LastIndexOf('['))] : field;
        var name = FieldNames.NameOf(withoutIndex);

        // A field without a name comes back as its key, which is the same in both languages.
        return name.En == name.Ru ? null : name.Ru;
    }
}
