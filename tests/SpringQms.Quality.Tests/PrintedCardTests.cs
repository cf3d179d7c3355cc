using SpringQms.Calculations;
using SpringQms.Documents.Papers;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Parts;
using UglyToad.PdfPig;

namespace SpringQms.Quality.Tests;

public class PrintedCardTests(Plant plant) : IClassFixture<Plant>
{
    [Fact]
    public async Task a_card_bears_its_hash_and_no_mark_until_a_later_one_is_approved()
    {
        var part = await plant.ApprovedAsync();
        var card = await plant.LoadAsync<Card>(Card.IdOf(part.Id, 1));
        part = await plant.StepAsync(
            Technologist,
            new ReviseDrawing(part.Drawing with { Name = "Renamed" }, "A new name.")
        );

        Assert.All(await SheetsAsync(card), sheet =>
        {
            Assert.Contains(card.Hash, sheet);
            Assert.DoesNotMatch("SUPERSEDED|NOT APPROVED|DEMO|OBSOLETE|Renamed", sheet);
        });

        await plant.ApproveAsync(await plant.TrialAsync(part));
        Assert.All(await SheetsAsync(card), sheet => Assert.Contains("SUPERSEDED", sheet));
    }

    private async Task<string[]> SheetsAsync(Card card)
    {
        using var pdf = PdfDocument.Open(
            await plant.ReadAsync(session => Papers.CardAsync(session, card, Language.En, Cancellation))
        );
        return [.. pdf.GetPages().Select(page => page.Text)];
    }
}
