using SpringQms.Calculations.Results;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Parts;

/// <summary>A locked part, with every calculation that was due already appended.</summary>
internal sealed class PartWriter
{
    private readonly OpenStream stream;
    private Part? part;
    private int folded;

    private PartWriter(OpenStream stream) => this.stream = stream;

    /// <summary>It also takes in what another writer of the same transaction has appended.</summary>
    public Part? Part
    {
        get
        {
            part = stream.Entries.Skip(folded).Aggregate(part, Part.Fold);
            folded = stream.Entries.Count;
            return part;
        }
    }

    public IReadOnlyList<Entry> Entries => stream.Entries;

    /// <summary>
    /// Normally the handler opens a part first. A command that overtakes it does the handler's work before its own, so
    /// a fact is always followed directly by its results: no failure goes unreported, and no result lands on a later
    /// revision.
    /// </summary>
    public static async Task<PartWriter> OpenAsync(UnitOfWork work, string id)
    {
        var writer = new PartWriter(await work.OpenAsync(id));
        await writer.AppendAsync(await writer.DueAsync(work), work);
        return writer;
    }

    /// <summary>The same, except that results which call for a report are left due. Then it answers false.</summary>
    public static async Task<bool> TryAnswerWithoutReportAsync(UnitOfWork work, string id)
    {
        var writer = new PartWriter(await work.OpenAsync(id));
        var results = await writer.DueAsync(work);
        if (results.OfType<IJudgement>().Any(result => result.Checks.Failures() is not []))
        {
            return false;
        }

        await writer.AppendAsync(results, work);
        return true;
    }

    public PartEntry Append(PartEntry entry, Author author) => stream.Append(entry, author);

    private async Task<PartEntry[]> DueAsync(UnitOfWork work) =>
        Entries is [.., IAwaitsCalculation and PartEntry fact] && Part is { } asked
            ? await Reactions.ToAsync(fact, asked, work)
            : [];

    private async Task AppendAsync(PartEntry[] calculated, UnitOfWork work)
    {
        if (calculated is [])
        {
            return;
        }

        var (fact, asked) = (Entries[^1], Part!);
        var results = Array.ConvertAll(calculated, result => Append(result, Author.ReactingTo(fact.Stamp)));
        foreach (var result in results)
        {
            if (result is IJudgement judgement && judgement.Checks.Failures() is [_, ..] failures)
            {
                var draft = new ReportDraft(judgement.Origin, fact.Stamp.By) { Findings = failures };
                await ReportWriter.RaiseAsync(
                    work,
                    asked.Number,
                    draft,
                    asked.Revision,
                    Author.ReactingTo(result.Stamp)
                );
            }
        }
    }
}
