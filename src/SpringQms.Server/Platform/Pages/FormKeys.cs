using System.Xml.Linq;
using Marten;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.Repositories;
using SpringQms.Quality.Store;

namespace SpringQms.Server.Platform.Pages;

public sealed record FormKey(Guid Id, string Xml);

/// <summary>
/// The keys of the anti-forgery tokens live in the store, so that a form from one replica is taken by another, and
/// after a restart.
/// </summary>
internal sealed class FormKeys(IDocumentStore store) : IXmlRepository
{
    public static void Register(StoreOptions options) => options.Schema.For<FormKey>().DocumentAlias("form_key");

    /// <summary>
    /// Nodes that start together would each make a key, and refuse each other's forms until they next read them.
    /// </summary>
    public static async Task PrepareAsync(IServiceProvider services, CancellationToken cancellation)
    {
        await using var turn = services.GetRequiredService<IDocumentStore>().LightweightSession();
        await turn.LockAsync("form keys", cancellation);
        services.GetDataProtector(nameof(FormKeys)).Protect("");
    }

    // The interface is synchronous, Marten is not; the keys are read once a day.
    public IReadOnlyCollection<XElement> GetAllElements() =>
        Task.Run(async () =>
            {
                await using var session = store.QuerySession();
                return (await session.Query<FormKey>().ToListAsync()).Select(key => XElement.Parse(key.Xml)).ToList();
            })
            .GetAwaiter()
            .GetResult();

    public void StoreElement(XElement element, string friendlyName) =>
        Task.Run(() => store.BulkInsertAsync([new FormKey(Guid.NewGuid(), element.ToString())]))
            .GetAwaiter()
            .GetResult();
}
