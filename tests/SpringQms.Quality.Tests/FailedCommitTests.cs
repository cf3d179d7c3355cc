using SpringQms.Quality.Audit;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Tests;

public class FailedCommitTests(Plant plant) : IClassFixture<Plant>
{
    [Fact]
    public async Task a_commit_that_fails_after_its_events_were_sent_leaves_the_trail_whole()
    {
        var part = await plant.SubmitAsync();
        await Sql.RunAsync(
            plant.Database,
            "alter table mt_doc_part add constraint broken check (status <> 'Submitted') not valid"
        );

        await Assert.ThrowsAnyAsync<Exception>(() => plant.TryAsync(Technologist, new SubmitPart(Valve.Renumbered())));
        await Assert.ThrowsAnyAsync<Exception>(() =>
            plant.TryAsync(Technologist, new ReviseDrawing(part.Drawing, "reason"))
        );
        await Eventually.UntilAsync(
            () => Sql.RunAsync(plant.Database, "select id from mt_streams where id = 'mt_tombstone'"),
            found => found is [_]
        );

        var report = (await plant.Service<Auditing>().VerifyAsync(Auditor, new(), Cancellation)).OrThrow();
        Assert.Equal((true, 4L, 1L), (report.IsWhole, report.Events, report.Streams));
    }
}
