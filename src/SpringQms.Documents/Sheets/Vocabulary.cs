using System.Collections.Concurrent;
using SpringQms.Calculations.Units;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Sheets;

/// <summary>Reads a heading that is a phrase around a name, with a function that reads the name.</summary>
internal delegate Heading? PhraseReader(string text, Func<string, Heading?> readName);

/// <summary>The headings that one sort of sheet may have.</summary>
internal sealed class Vocabulary
{
    private const int MaxLength = 200;
    private const int MostRemembered = 5000;

    private static readonly HashSet<string> Generic = Synonyms.KeysOf("generic");

    private static readonly (ColumnRole Role, List<string> Words)[] RolesOfSizes = RolesUnder("role", "size");
    private static readonly (ColumnRole Role, List<string> Words)[] RolesOfMeasurements = RolesUnder(
        "measured",
        "role"
    );

    private static readonly HashSet<string> Forces = Synonyms.KeysOf("curve:force");
    private static readonly HashSet<string> Fillers = Synonyms.KeysOf("filler");
    private static readonly ILookup<ColumnRole, string> SingleWords = RolesOfMeasurements
        .Where(known => known.Words.Count == 1)
        .ToLookup(known => known.Role, known => known.Words[0]);
    private static readonly (ColumnRole Role, string Word)[] Extremes =
    [
        .. RolesUnder("extreme").Select(known => (known.Role, known.Words[0])),
    ];

    private static readonly Text DiameterClash = Translate(
        "the standards give this symbol to different diameters (D1 is the outer in RTM and "
            + "the inner in OST); write \"outer diameter\", "
            + "\"inner diameter\" or \"mean diameter\""
    );

    private static readonly Text ForceClash = Translate(
        "F is a force in RTM and a deflection in OST; add its unit to the heading"
    );

    private readonly ConcurrentDictionary<string, Heading?> remembered = [];
    private readonly ILookup<string, string> keys;
    private readonly ILookup<string, string> exactKeys;
    private int textsRead;

    public Vocabulary(IEnumerable<(string Key, string Spelling)> names)
    {
        var all = names.ToList();
        exactKeys = all.Where(name => name.Spelling[0] == '=')
            .Distinct()
            .ToLookup(name => name.Spelling[1..], name => name.Key);
        keys = all.Where(name => name.Spelling[0] != '=')
            .Select(name => (name.Key, Spelling: Spelling.KeyOf(name.Spelling)))
            .Distinct()
            .ToLookup(name => name.Spelling, name => name.Key);
    }

    /// <summary>Whether it is of measurements, whose headings may also run down a column.</summary>
    public bool IsOfMeasurements { get; init; }

    /// <summary>The keys of the columns whose readings are words, such as "passed", and not numbers.</summary>
    public HashSet<string> KeysOfWords { get; init; } = [];

    public PhraseReader? Phrases { get; init; }

    public static bool IsGeneric(string text) => Generic.Contains(Spelling.KeyOf(text));

    /// <summary>Whether it has only words such as "value" and «параметр», which leave the meaning to others.</summary>
    public static bool IsOfFillers(string text) =>
        Spelling.Words(text) is [_, ..] words && words.TrueForAll(Fillers.Contains);

    public bool IsSymbol(string text) => exactKeys.Contains(text);

    public int CountKnown(SheetRow row) =>
        row
            .Cells.Take(SheetLimits.MaxColumns)
            .Select(cell => cell.Text)
            .Distinct()
            .Count(text => Read(text) is { Keys: not [] } or { Ambiguity: not null } or { Objection: not null });

    /// <summary>Null for a heading that is not understood.</summary>
    public Heading? Read(string text)
    {
        if (text.Length > MaxLength || (text.Any(char.IsAsciiDigit) && !text.Any(char.IsLetter)))
        {
            return null;
        }

        if (remembered.TryGetValue(text, out var heading))
        {
            return heading;
        }

        // Finding a table reads each text many times. A vocabulary may outlive its files, so its memory is bounded.
        if (Interlocked.Increment(ref textsRead) % MostRemembered == 0)
        {
            remembered.Clear();
        }

        return remembered[text] = Phrases is null ? ReadName(text) : Phrases(text, ReadName);
    }

    private Heading? ReadName(string text)
    {
        if (SheetUnit.Pair(text) is var (before, first, second) && Read(before, first) is { } twice)
        {
            return twice with { InBrackets = second };
        }

        var ways = SheetUnit.Endings(text).Select(split => Read(split.Before, split.Unit));
        var heading = ways.FirstOrDefault(way => way is not null && !CountsCoils(way)) ?? Read(text, null);

        // After the active coils, n is their symbol and no newton.
        if (heading is { Keys: ["activeCoils"] } && heading.Unit?.Quantity == Unit.Force)
        {
            return heading with { Unit = null };
        }

        return heading;
    }

    // In "No. of coils" the first word is no heading of its own, and the last is not its unit.
    private static bool CountsCoils(Heading heading) =>
        heading is { Keys: ["ordinal" or "partNumber" or "sample", ..], Unit.Quantity: var quantity }
        && (quantity == Unit.Coils || quantity == Unit.Turns);

    private static (ColumnRole Role, List<string> Words)[] RolesUnder(params string[] prefixes)
    {
        var spellings =
            from prefix in prefixes
            from role in Enum.GetValues<ColumnRole>()
            from spelling in Synonyms.Of($"{prefix}={role}")
            select (role, Words: Spelling.Words(spelling));
        return [.. spellings.OrderByDescending(known => known.Words.Count)];
    }

    private Heading? Read(string text, SheetUnit? unit)
    {
        if (exactKeys.Contains(text))
        {
            return new([.. exactKeys[text]], Unit: unit);
        }

        var words = Spelling.Words(text);
        var named = Name(words, unit);
        var roles = IsOfMeasurements ? RolesOfMeasurements : RolesOfSizes;
        foreach (var (role, marks) in roles.Where(known => known.Words.All(words.Contains)))
        {
            var rest = words.Except(marks).ToList();
            var extreme = IsOfMeasurements && role == ColumnRole.Reading ? TakeExtreme(rest) : null;
            var exact = text.Split(' ', ',').Where(exactKeys.Contains).SelectMany(symbol => exactKeys[symbol]).ToList();
            Heading? size = rest switch
            {
                [] => new([]),
                [_] when exact is not [] => new(exact),
                _ => Name(rest, unit) ?? (IsOfMeasurements ? NameAmongFillers(rest, role, unit) : null),
            };
            named ??= size is null ? null : size with { Role = role, Extreme = extreme };
        }

        return named is null ? null : named with { Unit = unit };
    }

    private static ColumnRole? TakeExtreme(List<string> words)
    {
        var (end, mark) = Extremes.FirstOrDefault(known => words.Contains(known.Word));
        return mark is not null && words.Remove(mark) ? end : null;
    }

    /// <summary>"Measured values" and «Требование по КД» say no more than "measured" and «требование».</summary>
    private Heading? NameAmongFillers(List<string> words, ColumnRole role, SheetUnit? unit)
    {
        var rest = words.FindAll(word => !Fillers.Contains(word) && !SingleWords[role].Contains(word));
        return rest is [] ? new([]) : Name(rest, unit);
    }

    // Words with a symbol beside them, as "Outer diameter D1" or "Force P2": the words decide unless they could mean
    // several columns.
    private Heading? Name(List<string> words, SheetUnit? unit)
    {
        var found = Whole(Spelling.KeyOf(words), unit);
        foreach (var symbol in words.Where(word => words.Count > 1 && word.Length <= 4 && char.IsLetter(word[0])))
        {
            var rest = Spelling.KeyOf(words.Where(word => word != symbol));
            found ??= SymbolWithName(symbol, rest, unit);
        }

        return found;
    }

    /// <summary>A symbol beside words counts only if the words agree with it, or say nothing.</summary>
    private Heading? SymbolWithName(string symbol, string words, SheetUnit? unit)
    {
        var isForce = symbol is ['F', _] && unit is null && Forces.Contains(words);
        var own = Whole(isForce ? $"P{symbol[1]}" : symbol, unit);

        // "No" numbers the rows, and is no symbol of a size: "No. of coils" counts coils.
        if (own is { Keys: ["ordinal"] } && Generic.Contains(words))
        {
            return null;
        }

        if (own is null || Generic.Contains(words))
        {
            return own;
        }

        if (Whole(words, unit) is not { } named)
        {
            return null;
        }

        var agree = own.Ambiguity is not null || own.Keys.Intersect(named.Keys).Any();
        return agree ? named : null;
    }

    private Heading? Whole(string key, SheetUnit? unit) =>
        key switch
        {
            "D" or "D0" or "D1" or "D2" => new([], Ambiguity: DiameterClash),
            ['F', >= '1' and <= '3' and var point] => unit is null
                ? new([], Ambiguity: ForceClash)
                : Whole($"{(unit.Quantity == Unit.Length ? 'S' : 'P')}{point}", unit),
            _ => keys.Contains(key) ? new([.. keys[key]]) : null,
        };
}
