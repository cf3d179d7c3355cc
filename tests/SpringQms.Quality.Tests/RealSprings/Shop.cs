using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Routes;

namespace SpringQms.Quality.Tests.RealSprings;

/// <summary>One store for all the tests of real springs, with the valve spring on a route of four operations.</summary>
public sealed class Shop(TestPostgres postgres) : IAsyncLifetime
{
    public const int Coiling = 10;
    public const int Tempering = 20;
    public const int Setting = 30;
    public const int Coating = 40;

    public static readonly OperationDraft[] Route =
    [
        new(OperationKind.CoilingOnMandrel, "Coiler"),
        new(OperationKind.Tempering, "Furnace", [new("celsius", 400, 390, 410)]),
        new(OperationKind.Setting, "Press"),
        new(OperationKind.Coating, "Bath"),
    ];

    private Part usual;

    public Plant Plant { get; } = new(postgres);

    public async ValueTask InitializeAsync()
    {
        await Plant.InitializeAsync();
        usual = await PartAsync(Route);
    }

    public ValueTask DisposeAsync() => Plant.DisposeAsync();

    public async Task<Part> PartAsync(OperationDraft[] route, params PlanLine[] plan)
    {
        var part = await Plant.ApprovedAsync();
        await (route is [] ? Task.CompletedTask : Plant.RouteAsync(part.Number, route));
        await (plan is [] ? Task.CompletedTask : Plant.PlanAsync(part.Number, plan));
        return part;
    }

    public async Task<ShopLot> OpenAsync(int springs = 1000, string wire = null, Part part = null) =>
        new(Plant, await Plant.DoAsync(Inspector, Opening(springs, wire, part)));

    public OpenLot Opening(int springs = 1000, string wire = null, Part part = null) =>
        new((part ?? usual).Number, Unique("L"), wire ?? Unique("W"), springs) { Customer = "Engine works" };

    public async Task<ShopLot> FinishedAsync(int springs = 1000, string wire = null, Part part = null)
    {
        var lot = await OpenAsync(springs, wire, part);
        await lot.DoAsync(Coiling, Tempering, Setting, Coating);
        return lot;
    }

    public async Task<ShopLot> ReleasedAsync(int springs = 1000, string wire = null, Part part = null)
    {
        var lot = await FinishedAsync(springs, wire, part);
        await lot.InspectAsync();
        Assert.Empty(await lot.TryReleaseAsync());
        return lot;
    }
}

[CollectionDefinition(nameof(Shop))]
public sealed class ShopTests : ICollectionFixture<Shop>;
