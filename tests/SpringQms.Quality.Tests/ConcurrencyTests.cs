using System.Text.Json;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;

namespace SpringQms.Quality.Tests;

public class ConcurrencyTests(Plant plant) : IClassFixture<Plant>
{
    [Fact]
    public async Task forty_revisions_at_once_are_each_stored_and_calculated_exactly_once()
    {
        var part = await plant.SubmitAsync();

        var results = await AtOnce(40, index =>
            plant.DoAsync(Technologist, new ReviseDrawing(part.Drawing, $"reason {index}"))
        );
        await plant.SettledAsync(part);

        var history = await plant.HistoryAsync(part.Id);
        Assert.Equal(Enumerable.Range(2, 40), results.Select(revised => revised.Revision).Order());
        Assert.Equal(Enumerable.Range(1, 41), history.OfType<VerificationRun>().Select(run => run.Revision));
        Assert.Equal(41 * 4, history.Count);
        Assert.Equal(["0"], await Eventually.UntilAsync(UnhandledAsync, count => count is ["0"]));
        Assert.Equal(41 * 4, (await plant.HistoryAsync(part.Id)).Count);
        await AssertChainAsync(part.Id);
    }

    [Fact]
    public async Task forty_mixed_commands_at_once_store_just_those_that_were_accepted()
    {
        var part = await plant.SubmitAsync();
        PartCommand[] steps =
        [
            new RecordTrialCoil("W", ValveCoiled) { PartNumber = part.Number },
            new RecordHeatTreatment(420, 30, ValveTreated) { PartNumber = part.Number },
            new RecordLoadTest(3, ValveTreated, ValveLoaded.With(Read("force2", 50))) { PartNumber = part.Number },
        ];

        var results = await AtOnce(40, index => plant.TryAsync(Technologist, steps[index % 3]));
        part = await plant.SettledAsync(part);

        var history = await plant.HistoryAsync(part.Id);
        Assert.Equal(
            results.Count(result => result.IsAccepted),
            history.Count(entry => entry is TrialCoiled or HeatTreated or LoadTested)
        );
        Assert.Equal(history.OfType<HeatTreated>().Count(), history.OfType<HeatTreatCorrected>().Count());
        Assert.Equal(history.OfType<LoadTested>().Count(), part.Reports.Count);
        Assert.Equal(Enumerable.Range(1, 14), part.Trials.Select(trial => trial.Number));
        await AssertChainAsync(part.Id);
    }

    [Fact]
    public async Task of_many_submissions_of_one_number_or_approvals_of_one_card_one_wins()
    {
        var drawing = Valve.Renumbered();
        var submitted = Assert.Single(
            await AtOnce(10, _ => plant.TryAsync(Technologist, new SubmitPart(drawing))),
            result => result.IsAccepted
        );
        var ready = await plant.TrialAsync(submitted.Value);

        Assert.Single(
            await AtOnce(10, _ => plant.TryAsync(Approver, new ApproveCard(ready.Number, ready.Version))),
            result => result.IsAccepted
        );
    }

    [Fact]
    public async Task a_repeated_request_changes_nothing_even_while_the_first_is_under_way()
    {
        var part = await plant.SubmitAsync();
        var coil = new RecordTrialCoil("W", ValveCoiled)
        {
            PartNumber = part.Number,
            RequestId = "once",
            Version = part.Version,
        };

        var answers = await AtOnce(10, _ => plant.DoAsync(Technologist, coil));

        Assert.All(answers, answer => Assert.Equal(part.Version + 1, answer.Version));
        Assert.Equal(["REQUEST_ID_REUSED"], await plant.RefusedAsync(Technologist, coil with { WireLot = "other" }));
        Assert.Equal(part.Version + 2, (await plant.DoAsync(Inspector, coil with { Version = null })).Version);
    }

    [Fact]
    public async Task a_refused_request_does_not_use_up_its_id()
    {
        var submit = new SubmitPart(Valve.Renumbered()) { RequestId = "retry" };
        await plant.RefusedAsync(Technologist, submit with { Drawing = submit.Drawing with { Units = null } });

        Assert.Equal(1, (await plant.DoAsync(Technologist, submit)).Revision);
    }

    [Fact]
    public async Task a_redelivered_message_appends_nothing()
    {
        var part = await plant.SubmitAsync(Overstressed);

        await plant.Service<Commands>().ReactAsync(new(part.Id, 1), Cancellation);

        Assert.Equal(part.Version, (await plant.HistoryAsync(part.Id)).Count);
    }

    [Fact]
    public async Task a_reaction_that_fails_is_tried_again_until_it_is_stored()
    {
        // The sequence counts the tries, since it is not rolled back. Four outlast the immediate retries.
        await Sql.RunAsync(plant.Database, "create sequence tries");
        await Sql.RunAsync(
            plant.Database,
            "alter table mt_events add constraint flaky check (case when type = 'VerificationRun' then "
                + "nextval('tries') > 4 else true end) not valid"
        );

        var part = await plant.SubmitAsync();

        Assert.Equal((PartStatus.Verified, 4), (part.Status, part.Version));
        Assert.Equal(["5"], await Sql.RunAsync(plant.Database, "select last_value from tries"));
    }

    [Fact]
    public async Task a_stored_message_that_its_living_node_never_heard_of_is_delivered()
    {
        await plant.SubmitAsync();
        await Eventually.UntilAsync(UnhandledAsync, count => count is ["0"]);

        // As it would stand a minute after a commit whose answer was lost.
        Assert.Single(
            await Sql.RunAsync(
                plant.Database,
                """
                update wolverine.wolverine_incoming_envelopes
                set status = 'Incoming', keep_until = null, timestamp = now() - interval '1 minute', owner_id = (select node_number from wolverine.wolverine_nodes)
                where id = (select id from wolverine.wolverine_incoming_envelopes limit 1) returning id
                """
            )
        );

        await Eventually.UntilAsync(UnhandledAsync, count => count is ["0"]);
    }

    [Fact]
    public async Task postgresql_is_told_to_drop_a_silent_node_with_its_locks_within_half_a_minute() =>
        Assert.InRange(
            (
                await plant.ReadAsync(session =>
                    session.QueryAsync<int>(
                        """
                        select current_setting('tcp_keepalives_idle')::int
                            + current_setting('tcp_keepalives_interval')::int * current_setting('tcp_keepalives_count')::int
                        """,
                        Cancellation
                    )
                )
            )[0],
            1,
            30
        );

    private static Task<T[]> AtOnce<T>(int count, Func<int, Task<T>> action) =>
        Task.WhenAll(Enumerable.Range(0, count).Select(index => Task.Run(() => action(index))));

    private Task<List<string>> UnhandledAsync() =>
        Sql.RunAsync(
            plant.Database,
            "select (select count(*) from wolverine.wolverine_incoming_envelopes where status <> 'Handled') + "
                + "(select count(*) from wolverine.wolverine_dead_letters)"
        );

    private async Task AssertChainAsync(string stream)
    {
        string previous = null;
        var rows = await Sql.RunAsync(
            plant.Database,
            "select type || ' ' || data::text from mt_events where stream_id = $1 order by version",
            stream
        );
        foreach (var (index, row) in rows.Select(row => row.Split(' ', 2)).Index())
        {
            var data = JsonDocument.Parse(row[1]).RootElement;
            var stamp = data.GetProperty("stamp").Deserialize<Stamp>(Calculations.Json.Stored);
            Assert.Equal(
                (index + 1, previous, HashChain.HashOf(row[0], data)),
                (stamp.Version, stamp.PreviousHash, stamp.Hash)
            );
            previous = stamp.Hash;
        }

        Assert.NotNull(previous);
    }
}
