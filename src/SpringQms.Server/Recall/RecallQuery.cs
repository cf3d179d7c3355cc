using HotChocolate.Types;
using Marten;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Operations;
using SpringQms.Quality.Recall;

namespace SpringQms.Server.Recall;

/// <summary>What was made on a machine.</summary>
/// <param name="Id">Its key.</param>
internal sealed record MachineRecall(string Id) : ITraceable;

/// <summary>What was heated in one charge of a furnace.</summary>
/// <param name="Id">Its key.</param>
internal sealed record ChargeRecall(string Id) : ITraceable
{
    /// <summary>Its furnace, its values and its lots' records; null if no lot names it.</summary>
    public Task<FurnaceCharge?> GetRecordAsync(IQuerySession session, CancellationToken cancellation) =>
        session.ChargeAsync(Id[Touch.KeyOfCharge("").Length..], cancellation);
}

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class RecallQuery
{
    /// <summary>What was made on a machine.</summary>
    /// <param name="name">The machine, as trials and lots name it.</param>
    public MachineRecall GetMachine(string name) => new(CatalogueItem.IdOfMachine(name));

    /// <summary>What was heated in one charge of a furnace.</summary>
    /// <param name="number">The charge, as operations name it.</param>
    public ChargeRecall GetFurnaceCharge(string number) => new(Touch.KeyOfCharge(number));
}
