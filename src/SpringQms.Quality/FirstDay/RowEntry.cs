using System.Globalization;
using System.Text.Json;
using SpringQms.Calculations.Drawings;

namespace SpringQms.Quality.FirstDay;

/// <summary>Enters one row: runs its commands in the file's transaction, and collects what stands in the way.</summary>
internal sealed class RowEntry(CommandContext context)
{
    private readonly List<Fault> faults = [];
    private readonly List<RowDifference> differences = [];
    private readonly List<RowDifference> amendments = [];
    private bool hasStored;

    public UnitOfWork Work => context.Work;

    public Invitation? Invitation { get; set; }

    public RowOutcome Outcome =>
        new(Standing, faults) { Differences = [.. differences, .. amendments], Invitation = Invitation };

    private RowStanding Standing =>
        this switch
        {
            { faults.Count: > 0 } => RowStanding.Faulty,
            { differences.Count: > 0 } => RowStanding.Differs,
            { amendments.Count: > 0 } => RowStanding.Amended,
            { hasStored: true } => RowStanding.New,
            _ => RowStanding.Unchanged,
        };

    /// <summary>The stored record, with what earlier rows of the file have added to it.</summary>
    public async Task<T?> LoadAsync<T>(string key)
        where T : class, IFolded<T> => (await Work.OpenAsync(key)).Entries.Fold<T>();

    /// <summary>Runs a command, unless the row has met a fault or a difference. Null if it did not succeed.</summary>
    public async Task<T?> RunAsync<T>(Command<T> command)
        where T : class
    {
        if (Standing is RowStanding.Faulty or RowStanding.Differs)
        {
            return null;
        }

        var author = context.Author with { Cause = command.GetType().Name };
        var result = await command.HandleAsync(context with { Author = author });
        faults.AddRange(result.Faults);
        hasStored = true;
        return result.Value;
    }

    /// <summary>Counts the row as new if an earlier row of the file, and not the store, has made its record.</summary>
    public async Task ShareNewRecordAsync(string key)
    {
        var stream = await Work.OpenAsync(key);
        hasStored |= stream.Appended.Count == stream.Entries.Count;
    }

    /// <summary>Says that the row's command has changed these fields of a stored record, or else nothing.</summary>
    public void NoteAmendments(IEnumerable<RowDifference> changed)
    {
        amendments.AddRange(changed);
        hasStored = false;
    }

    public void Refuse(IEnumerable<Fault> found) => faults.AddRange(found);

    /// <summary>
    /// Notes a difference. An empty cell says nothing, so it differs from nothing. Texts are compared as numbers of
    /// parts are, whatever their case and spaces.
    /// </summary>
    public void Compare(string field, string? stored, string? inRow)
    {
        if (inRow is not null && Identifier.Fold(stored ?? "") != Identifier.Fold(inRow))
        {
            differences.Add(new(field, stored, inRow));
        }
    }

    public void Compare(string field, double? stored, double? inRow) => Compare(field, Spelt(stored), Spelt(inRow));

    public void Compare(string field, DateOnly? stored, DateOnly? inRow) => Compare(field, Spelt(stored), Spelt(inRow));

    public void Compare(string field, Enum? stored, Enum? inRow) => Compare(field, Spelt(stored), Spelt(inRow));

    /// <summary>Twelve digits hide the rounding of a figure that was converted from another unit.</summary>
    public static string? Spelt(double? figure) => figure?.ToString("G12", CultureInfo.InvariantCulture);

    private static string? Spelt(DateOnly? day) => day?.ToString("O", CultureInfo.InvariantCulture);

    private static string? Spelt(Enum? choice) =>
        choice is null ? null : JsonNamingPolicy.SnakeCaseUpper.ConvertName(choice.ToString());
}
