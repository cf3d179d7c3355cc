using System.Collections.Concurrent;
using SpringQms.Calculations.Drawings;

namespace SpringQms.Server.Tests.Faults;

/// <summary>
/// Clients that submit and revise parts on both nodes, and send an unanswered request again, under the same id, to the
/// other.
/// </summary>
internal sealed class Load
{
    public const string Submit = """
        mutation ($drawing: DrawingInput!, $id: String) { submitPart(input: { drawing: $drawing, requestId: $id }) { errors { code } } }
        """;

    public const string Revise = """
        mutation ($drawing: DrawingInput!, $id: String) { reviseDrawing(input: { drawing: $drawing, reason: "load", requestId: $id }) { errors { code } } }
        """;

    private const int Clients = 6,
        MostPartsEach = 500;

    private readonly TwoNodes plant;
    private readonly Attempts attempts;
    private readonly string prefix = $"LOAD-{Guid.NewGuid():N}".ToUpperInvariant();
    private readonly ConcurrentDictionary<string, string[]> expected = [];
    private readonly Task running;
    private volatile bool isOver;

    public Load(TwoNodes plant)
    {
        this.plant = plant;
        attempts = new(plant);
        running = Task.WhenAll(Enumerable.Range(0, Clients).Select(client => Task.Run(() => WorkAsync(client))));
    }

    public IReadOnlyCollection<string> Failures => attempts.Failures;

    public async Task GoOnAsync(int parts)
    {
        var aim = expected.Count + parts;
        await Eventually.UntilAsync(() => Task.FromResult(expected.Count), done => done >= aim || running.IsCompleted);
    }

    /// <summary>
    /// Every acknowledged command is there once, each followed by its results once, and the whole store verifies.
    /// </summary>
    public async Task FinishAndCheckAsync()
    {
        isOver = true;
        await running;
        await Eventually.UntilAsync(
            () =>
                Sql.RunAsync(
                    plant.Database,
                    "select id from wolverine.wolverine_incoming_envelopes where status <> 'Handled'"
                ),
            waiting => waiting is []
        );

        var stored = await Sql.RunAsync(
            plant.Database,
            "select stream_id || ' ' || string_agg(type, ' ' order by version) from mt_events "
                + "where stream_id like $1 group by stream_id",
            $"part/{prefix}%"
        );
        Assert.Equal(
            expected.Select(part => $"part/{part.Key} {string.Join(' ', part.Value)}").Order(),
            stored.Order()
        );
        Assert.Empty(await Sql.RunAsync(plant.Database, "select id from wolverine.wolverine_dead_letters"));
        Assert.Equal(
            ["True"],
            await Sql.RunAsync(plant.Database, "select count(*) = max(ordinal) % 1000000 from mt_doc_nonconformance")
        );
        var verified = await Executable.RunAsync(["audit", "verify"], plant.Database);
        Assert.True(verified.ExitCode == 0, verified.Output);
    }

    private async Task WorkAsync(int client)
    {
        for (var index = 0; !isOver && index < MostPartsEach; index++)
        {
            // Nothing follows the revision, so only its handler can calculate it and raise its report.
            var number = $"{prefix}-{client}-{index}";
            await SendAsync(client, Submit, Valve with { PartNumber = number });
            await SendAsync(client + index, Revise, Overstressed with { PartNumber = number });
            string[] results = ["VerificationRun", "ToleranceChecked", "CoilingPlanned"];
            expected[number] = ["DrawingSubmitted", .. results, "DrawingRevised", .. results, "NonconformanceRaised"];
        }
    }

    private async Task SendAsync(int node, string mutation, Drawing drawing)
    {
        var id = $"{Guid.NewGuid()}";
        var answer = await attempts.SendAsync("technologist", node, mutation, new { drawing, id });
        Assert.Equal("""{"errors":null}""", answer.Text());
    }
}
