using SpringQms.Calculations;
using SpringQms.Documents.Papers;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Users;
using UglyToad.PdfPig;

namespace SpringQms.Quality.Tests.Customers;

/// <summary>One store, with one approved part and a few users, for the tests of customers and complaints.</summary>
public sealed class Sales(TestPostgres postgres) : IAsyncLifetime
{
    public static readonly Actor Manager = new("manager", "Head of quality", [Role.QualityManager]);

    public Plant Plant { get; } = new(postgres);

    public Part Part { get; private set; }

    /// <summary>The words of a paper, with single spaces between them.</summary>
    public static string TextOf(byte[] paper)
    {
        using var pdf = PdfDocument.Open(paper);
        return string.Join(' ', pdf.GetPages().SelectMany(page => page.GetWords()));
    }

    public async ValueTask InitializeAsync()
    {
        await Plant.InitializeAsync();
        Part = await Plant.ApprovedAsync();
        foreach (var user in new[] { Technologist, Inspector, Manager })
        {
            await Plant.DoAsync(Actor.Console, new CreateUser(user.Name, user.Roles, "a long password", user.FullName));
        }
    }

    public ValueTask DisposeAsync() => Plant.DisposeAsync();

    public Task<byte[]> PrintAsync(Func<ShopPapers, Task<byte[]>> print, Language language = Language.En) =>
        Plant.ReadAsync(session => print(new(session, language, Cancellation)));
}

[CollectionDefinition(nameof(Sales))]
public sealed class SalesTests : ICollectionFixture<Sales>;
