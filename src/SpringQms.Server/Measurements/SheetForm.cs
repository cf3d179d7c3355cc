using System.Buffers.Text;
using SpringQms.Calculations;
using SpringQms.Documents.Fields;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Measurements;

/// <summary>
/// An uploaded file as a form shows it. The form sends the file back with what the user says of its columns, so the
/// server keeps nothing in between. The columns come from the file, so they are read here and not through bound inputs.
/// </summary>
public sealed record SheetForm(SheetFile File, IReadOnlyList<SheetLayout> Layouts, IReadOnlyList<Choice> Fields)
{
    public const string Acknowledgement = "acknowledged";
    public const string FileName = "fileName";
    public const string Content = "content";
    public const string Mapping = "mapping";

    public IReadOnlyList<Text> Unread => [.. Layouts.SelectMany(layout => layout.Unread)];

    /// <summary>What the checkbox sends, so that it acknowledges these unread numbers and no others.</summary>
    public string UnreadDigest => CanonicalJson.Sha256(string.Join('\n', Unread.Select(note => note.En)));

    /// <summary>Each heading and label that can be assigned, once.</summary>
    public IReadOnlyList<string> Headings { get; } =
    [
        .. Layouts
            .SelectMany(layout =>
                layout.Columns.Select(column => column.Heading).Concat(layout.Rows.Select(row => row.Label))
            )
            .Where(heading => heading != "")
            .Distinct(),
    ];

    /// <summary>The columns to save as a mapping. It lists every heading, because a mapping is found by them.</summary>
    public IReadOnlyList<ColumnChoice> Columns
    {
        get
        {
            var headings = Layouts.SelectMany(layout => layout.Columns).Select(column => column.Heading);
            var unassigned = headings.Where(heading => heading != "").Select(heading => new ColumnChoice(heading));
            return [.. File.Choices.Concat(unassigned).DistinctBy(choice => choice.Heading)];
        }
    }

    /// <summary>The file that came back with the form; null, with a fault, if none did.</summary>
    public static SheetFile? ReadFile(SentForm form)
    {
        if (form.Read<string>(Content) is not { } content || !Base64Url.IsValid(content))
        {
            form.Faults.Missing("file");
            return null;
        }

        return new(form.TextOf(FileName) ?? "", Base64Url.DecodeFromChars(content))
        {
            Choices = ChoicesOf(form),
            Mapping = form.Read<string>(Mapping),
        };
    }

    public string NameOf(string heading, string part) =>
        $"column{Headings.Index().First(one => one.Item == heading).Index}.{part}";

    /// <summary>What the user, and not a saved mapping, has said of a heading.</summary>
    public static ColumnChoice? Said(SentForm form, string heading) =>
        ChoicesOf(form).FirstOrDefault(choice => choice.Heading == heading);

    public bool IsAcknowledged(SentForm form) => Unread is [] || form.TextOf(Acknowledgement) == UnreadDigest;

    private static List<ColumnChoice> ChoicesOf(SentForm form)
    {
        var choices =
            from index in Enumerable.Range(0, form.CountRows(index => $"column{index}.heading"))
            select new ColumnChoice(
                form.TextOf($"column{index}.heading")!,
                form.Read<string>($"column{index}.field"),
                FormText.Parse<ColumnRole>(form.TextOf($"column{index}.role")),
                form.Read<string>($"column{index}.unit")
            );
        return [.. choices.Where(choice => choice != new ColumnChoice(choice.Heading))];
    }
}
