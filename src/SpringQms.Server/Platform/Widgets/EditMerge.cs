using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Platform.Widgets;

/// <summary>
/// Refills an edit form whose record changed while the user was typing. A box that the user changed keeps their text.
/// Every other box takes what is stored now, so that sending the form again undoes nobody's work by accident.
/// </summary>
public sealed class EditMerge(SentForm sent)
{
    /// <summary>After a box's key, names the hidden field with the text that the box started with.</summary>
    public const string Original = ":was";

    /// <summary>After a box's key, names the hidden field with the box's HTML name, if that is not its key.</summary>
    public const string Position = ":box";

    /// <summary>
    /// After a box's key, names the hidden field that drafts.js adds when it restores an outdated draft. The field
    /// holds what was stored when the draft was typed, and is added only if that has changed since.
    /// </summary>
    private const string Earlier = ":earlier";

    public string TextFor(string key, string name, string stored) =>
        SentText(key, name) is { } typed && typed != OriginalText(key) ? typed : stored;

    public string OriginalText(string key) => sent.TextOf(key + Original) ?? "";

    /// <summary>Null unless the stored value changed between the typing of a draft and its restoring.</summary>
    public string? EarlierText(string key) => sent.TextOf(key + Earlier);

    /// <summary>Null if the user's form had no such row.</summary>
    public string? SentText(string key, string name) =>
        (key == name ? name : sent.TextOf(key + Position)) is { } sentAs ? sent.TextOf(sentAs) ?? "" : null;

    public bool Differs(Box box) =>
        box.IsVisible && (EarlierText(box.Key) is not null || (SentText(box.Key, box.FieldName) ?? "") != box.Initial);

    /// <summary>What the user typed into rows that the record no longer has.</summary>
    public IEnumerable<string> Unplaced(IEnumerable<Box> boxes) =>
        from key in SentKeys().Except(boxes.Select(box => box.Key))
        let typed = SentText(key, name: "")
        where typed != "" && typed != OriginalText(key)
        select typed;

    private IEnumerable<string> SentKeys() =>
        from name in sent.Values.Keys
        where name.EndsWith(Position, StringComparison.Ordinal)
        select name[..^Position.Length];
}
