using SpringQms.Calculations.Units;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Sheets;

/// <summary>Reads a heading of one or several rows, by the user's choices first and then by the vocabulary.</summary>
internal sealed class HeadingReader(Vocabulary vocabulary, IReadOnlyList<ColumnChoice> choices)
{
    private const string Between = " / ";
    private const int LongestText = 200;

    private static readonly HashSet<string> Groups = Synonyms.KeysOf("group");

    private readonly Dictionary<(string Heading, int? Position), ColumnChoice> chosen = choices
        .Where(choice => choice.Header is null)
        .DistinctBy(choice => (KeyOf(choice.Heading), choice.Position))
        .ToDictionary(choice => (KeyOf(choice.Heading), choice.Position));
    private readonly HashSet<string> named =
    [
        .. choices.Where(choice => choice.Field is not null).SelectMany(choice => PartsOf(choice.Heading)),
    ];

    private readonly Dictionary<string, Heading?> read = [];

    public Vocabulary Vocabulary => vocabulary;

    public PointedHeader Pointed { get; } = new(choices);

    public static string TitleOf(IEnumerable<string> texts) => string.Join(Between, texts.Select(OneLine));

    /// <summary>The keys of a title's rows.</summary>
    public static IEnumerable<string> PartsOf(string title) => title.Split(Between).Select(KeyOf);

    /// <summary>Case is kept, since d and D are different sizes.</summary>
    public static string KeyOf(string text) =>
        string.Concat(text.Where(sign => !char.IsWhiteSpace(sign) && !char.IsControl(sign)));

    /// <summary>Whether it stands over several columns and says nothing of any one of them but their unit.</summary>
    public static bool IsGroup(string text) =>
        text.Length <= LongestText && text.Split(';').All(piece => IsGroupWord(Split(piece).Words));

    /// <summary>Those of a group or a title, as in "Sizes, cm; forces, N".</summary>
    public static IEnumerable<SheetUnit> UnitsOf(string text) =>
        text.Length > LongestText
            ? []
            : text.Split(';', ',')
                .Concat(text.Split(';'))
                .Select(Split)
                .Where(one => IsGroupWord(one.Words))
                .Select(one => one.Unit)
                .OfType<SheetUnit>();

    public static bool IsGroupWord(string words) =>
        Groups.Contains(Spelling.KeyOf(words)) || Vocabulary.IsGeneric(words);

    /// <summary>What a user has said of the heading at this position, or else wherever it stands.</summary>
    public ColumnChoice? ChoiceFor(IEnumerable<string> texts, int? position = null)
    {
        var key = KeyOf(TitleOf(texts));
        var choice = chosen.GetValueOrDefault((key, position)) ?? chosen.GetValueOrDefault((key, null));
        return choice is { SaysSomething: true } ? choice : null;
    }

    /// <summary>The cells that name something, the user's own names among them.</summary>
    public int CountKnown(SheetRow row) =>
        vocabulary.CountKnown(row)
        + row.Cells.Count(cell =>
            named.Count > 0 && named.Contains(KeyOf(cell.Text)) && vocabulary.Read(cell.Text) is null
        );

    /// <param name="texts">From the top down.</param>
    /// <returns>Null for a heading that is not understood.</returns>
    public Heading? Read(IReadOnlyList<string> texts)
    {
        // A long table names the same few characteristics thousands of times.
        var key = string.Join('\0', texts);
        return read.TryGetValue(key, out var known) ? known : read[key] = Read(texts, ChoiceFor(texts));
    }

    public Heading? Read(IReadOnlyList<string> texts, ColumnChoice? choice)
    {
        var understood = texts switch
        {
            [] => null,
            [var only] => vocabulary.Read(only),
            _ => ReadRows(texts),
        };
        if (choice is null)
        {
            return understood;
        }

        if (choice is { Field: null, Role: null } && understood is null)
        {
            return null;
        }

        var said = texts.SelectMany(text =>
            SheetUnit.Find(text) is { } bare && texts.Count > 1
                ? [bare]
                : SheetUnit.Endings(text).Take(1).Select(ending => ending.Unit)
        );
        var unit = choice.Unit is null ? understood?.Unit ?? said.LastOrDefault() : SheetUnit.Find(choice.Unit);
        var role = choice.Role ?? understood?.Role ?? ColumnRole.Value;
        return new(
            choice.Field is null ? understood?.Keys ?? [] : [choice.Field],
            role == ColumnRole.Nominal && !vocabulary.IsOfMeasurements ? ColumnRole.Value : role,
            unit
        )
        {
            UnitsAbove = understood?.UnitsAbove ?? [],
            Ambiguity =
                choice.Unit is not null && unit is null
                    ? Translate($"the unit \"{FaultList.Quote(choice.Unit)}\" is not recognised")
                    : null,
        };
    }

    private static string OneLine(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private static (string Words, SheetUnit? Unit) Split(string text)
    {
        var (before, unit) = SheetUnit.Endings(text.Trim()).FirstOrDefault(ending => IsGroupWord(ending.Before));
        return unit is null ? (text, null) : (before, unit);
    }

    private static string After(string words, string text) => text[words.Length..].TrimStart(',', ' ', '/', '_');

    private Heading? ReadRows(IReadOnlyList<string> texts)
    {
        var isUnit = texts
            .Index()
            .ToLookup(
                one => one.Index > 0 && !vocabulary.IsSymbol(one.Item) && SheetUnit.Find(one.Item) is not null,
                one => one.Item
            );
        var ownUnit = isUnit[true].LastOrDefault();
        var words = isUnit[false]
            .Where((text, index) => index == 0 || vocabulary.Read(text) is not { Keys: ["units"] })
            .ToList();
        var above = words.SkipLast(1).Reverse().SelectMany(UnitsOf).ToList();
        var telling = words.Where((text, index) => index == words.Count - 1 || !IsGroup(text)).ToList();

        // A group's word is tried without, and then with: "Diameter" adds nothing to "d", and all to "outer".
        var heading = Lowest(telling, ownUnit, above) ?? Lowest(words, ownUnit, above);
        return heading is null ? null : heading with { UnitsAbove = above };
    }

    private Heading? Lowest(List<string> texts, string? ownUnit, List<SheetUnit> above)
    {
        for (var skipped = 0; skipped < texts.Count; skipped++)
        {
            if (Together(texts[skipped..], ownUnit, above) is { } heading)
            {
                return heading with { UnknownGroup = skipped > 0 ? texts[skipped - 1] : null };
            }
        }

        return null;
    }

    private Heading? Together(List<string> texts, string? ownUnit, List<SheetUnit> above)
    {
        var parts = texts.Select((text, index) => WithoutUnit(text, isLowest: index == texts.Count - 1)).ToList();
        var unit = ownUnit ?? parts.LastOrDefault(part => part.Unit is not null).Unit;
        var name = string.Join(' ', parts.Select(part => part.Words));
        var heading = vocabulary.Read(unit is null ? name : $"{name}, {unit}");

        // F2 under "Forces, N" is a force.
        if (heading?.Ambiguity is not null && above is [var nearest, ..] && nearest.Quantity == Unit.Force)
        {
            return vocabulary.Read($"{name}, N") is { } force ? force with { Unit = null } : heading;
        }

        return heading;
    }

    private (string Words, string? Unit) WithoutUnit(string text, bool isLowest)
    {
        // An upper group's unit holds only for its own quantity, whereas the lowest row's is the column's own.
        if (IsGroup(text))
        {
            var (group, unit) = Split(text);
            return (group, isLowest && unit is not null ? After(group, text) : null);
        }

        // The millimetres of "Load at 42.3 mm" are not the load's unit.
        if (
            vocabulary.Read(text) is { Unit: null } and ({ Keys: not [] } or { Objection: not null })
            && text.Any(char.IsAsciiDigit)
        )
        {
            return (text, null);
        }

        var pair = SheetUnit.Pair(text)?.Before;
        var before = pair
            ?? SheetUnit
                .Endings(text)
                .Select(ending => ending.Before)
                .FirstOrDefault(words => vocabulary.Read(words) is not null || text[words.Length] == ',');
        return before is null ? (text, null) : (before, After(before, text));
    }
}
