using System.Buffers.Text;
using SpringQms.Calculations;
using SpringQms.Documents.Fields;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Measurements;

/// <summary>
/// The form under a file's preview. The file travels back in it with what the user says of its columns, so that the
/// server keeps nothing in between.
/// </summary>
public sealed record SheetForm(SheetFile File, IReadOnlyList<SheetLayout> Layouts, IReadOnlyList<Choice> Fields)
{
    public const string Acknowledgement = "acknowledged";

    public IReadOnlyList<Text> Unread => [.. Layouts.SelectMany(layout => layout.Unread)];

    /// <summary>Ticking the box acknowledges these and no others.</summary>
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

    public static async Task<SheetFile?> FileAsync(SentForm form)
    {
        if (form.Optional("content") is { } content && Base64Url.IsValid(content))
        {
            return new(form["fileName"], Base64Url.DecodeFromChars(content))
            {
                Choices = ChoicesOf(form),
                Mapping = form.Optional("mapping"),
            };
        }

        var file = await form.SheetAsync();
        var description = await form.OptionalSheetAsync("description");
        return file is null
            ? null
            : (description is null ? file : file.DescribedBy(description.Content)) with
            {
                Mapping = form.Optional("mapping"),
            };
    }

    public string NameOf(string heading, string part) =>
        $"column{Headings.Index().First(one => one.Item == heading).Index}.{part}";

    /// <summary>What the user has said of a heading, as against a mapping.</summary>
    public static ColumnChoice? Said(SentForm form, string heading) =>
        ChoicesOf(form).FirstOrDefault(choice => choice.Heading == heading);

    public bool IsAcknowledged(SentForm form) => Unread is [] || form[Acknowledgement] == UnreadDigest;

    /// <summary>
    /// Saves the choices if the form names a mapping for them. Every heading goes with them, to find it by.
    /// </summary>
    public async Task SaveAsync(PageRequest request, SheetPurpose purpose, string? partNumber)
    {
        if (request.Form.Optional("saveAs") is { } name)
        {
            var plain = Layouts
                .SelectMany(layout => layout.Columns)
                .Where(column => column.Heading != "")
                .Select(column => new ColumnChoice(column.Heading));
            var columns = File.Choices.Concat(plain).DistinctBy(choice => choice.Heading);
            var part = request.Form.Optional("forAllParts") is null ? partNumber : null;
            await request.RunAsync(new SaveMapping(name, purpose, [.. columns], part, request.Form.Optional("gauge")));
        }
    }

    private static List<ColumnChoice> ChoicesOf(SentForm form)
    {
        var choices =
            from index in Enumerable
                .Range(0, int.MaxValue)
                .TakeWhile(index => form.Optional($"column{index}.heading") is not null)
            select new ColumnChoice(
                form[$"column{index}.heading"],
                form.Optional($"column{index}.field"),
                SentForm.Parse<ColumnRole>(form[$"column{index}.role"]),
                form.Optional($"column{index}.unit")
            );
        return [.. choices.Where(choice => choice != new ColumnChoice(choice.Heading))];
    }
}
