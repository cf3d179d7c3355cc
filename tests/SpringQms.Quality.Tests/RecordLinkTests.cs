using Marten;
using SpringQms.Documents.Records;
using SpringQms.Quality.Attachments;
using SpringQms.Quality.Gauges;

namespace SpringQms.Quality.Tests;

public class RecordLinkTests(Plant plant) : IClassFixture<Plant>
{
    [Fact]
    public async Task the_store_gives_each_records_number_as_it_was_typed()
    {
        var gauge = await plant.DoAsync(Inspector, new RegisterGauge("Упз 7", "Calliper"));
        var attachments = AttachmentList.IdOf(gauge.Id);

        var links = await RecordLink.OfAsync(
            plant.Service<IDocumentStore>(),
            [attachments, gauge.Id, gauge.Id],
            Cancellation
        );

        Assert.Equal("gauge/YПЗ7", gauge.Id);
        Assert.Equal(("Gauge Упз 7", "Gauge Упз 7"), (links[gauge.Id].Name.En, links[attachments].Name.En));
    }
}
