using SpringQms.Documents.Registers;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;
using SpringQms.Quality.Store;

namespace SpringQms.Documents.Pointing;

/// <summary>Keeps what a user has said of a sheet as a mapping, which needs no name from them.</summary>
public static class RememberedLayout
{
    private const int LongestTitle = 60;
    private const int DigestLength = 6;

    /// <summary>The command that remembers the layout; null if there is nothing new to remember.</summary>
    /// <param name="layout">The layout's choices and headings.</param>
    /// <param name="partNumber">The one part that it is for; null for all parts.</param>
    /// <param name="earlier">The mapping that the file was read by.</param>
    public static SaveMapping? Save(
        SheetPurpose purpose,
        IReadOnlyList<ColumnChoice> layout,
        string? partNumber,
        string? gauge,
        MappingSaved? earlier
    )
    {
        var said = layout.Where(choice => choice.SaysSomething).ToHashSet();
        var isSameScope = (earlier?.PartNumber is null) == (partNumber is null);
        if (earlier is null)
        {
            var isEmpty = said.Count == 0 && gauge is null;
            return isEmpty ? null : new(NameOf(purpose, layout, partNumber), purpose, layout, partNumber, gauge);
        }

        if (
            said.SetEquals(earlier.Columns.Where(choice => choice.SaysSomething))
            && isSameScope
            && gauge == earlier.Gauge
        )
        {
            return null;
        }

        // A mapping for one part, or with more headings, goes before the earlier one, which other files still need.
        var isWider = HeadingsOf(layout).IsProperSupersetOf(HeadingsOf(earlier.Columns));
        var isNarrower = partNumber is not null && earlier.PartNumber is null;
        return isNarrower || (isWider && isSameScope)
            ? new(NameOf(purpose, layout, partNumber), purpose, layout, partNumber, gauge)
            : new(earlier.Name, purpose, layout, partNumber, gauge) { Version = earlier.Stamp.Version };
    }

    /// <summary>The same for a register, with what the user has given for the whole file.</summary>
    public static SaveMapping? SaveRegister(IReadOnlyList<ColumnChoice> layout, WholeFile given, MappingSaved? earlier)
    {
        const SheetPurpose purpose = SheetPurpose.Register;
        var values = given.Values() is [_, ..] chosen ? chosen : earlier?.WholeFile;
        var command = Save(purpose, layout, null, null, earlier);
        if (command is null && layout is not [] && !(values ?? []).SequenceEqual(earlier?.WholeFile ?? []))
        {
            command = earlier is null
                ? new(NameOf(purpose, layout, null), purpose, layout)
                : new(earlier.Name, purpose, earlier.Columns) { Version = earlier.Stamp.Version };
        }

        return command is null ? null : command with { WholeFile = values };
    }

    /// <summary>The command after which the mapping is applied to no file.</summary>
    public static SaveMapping Forget(MappingSaved saved) =>
        new(saved.Name, saved.Purpose, [], saved.PartNumber) { Version = saved.Stamp.Version };

    private static HashSet<string> HeadingsOf(IEnumerable<ColumnChoice> choices) =>
        [.. choices.Select(choice => HeadingReader.KeyOf(choice.Heading))];

    /// <summary>
    /// Its first headings, by which a person knows it, and a digest that tells it from other layouts.
    /// </summary>
    private static string NameOf(SheetPurpose purpose, IReadOnlyList<ColumnChoice> layout, string? partNumber)
    {
        var title = string.Join(", ", layout.Select(choice => choice.Heading).Where(text => text != "").Distinct());
        var plain = HeadingReader.TitleOf([string.Concat(title.EnumerateRunes().Take(LongestTitle))]);
        var headings = string.Join('\n', HeadingsOf(layout).Order(StringComparer.Ordinal));
        var cut = title.Length > LongestTitle ? "…" : "";
        return $"{plain}{cut} #{CanonicalJson.Sha256($"{purpose}\n{partNumber}\n{headings}")[..DigestLength]}".Trim();
    }
}
