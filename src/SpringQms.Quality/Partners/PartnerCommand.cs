namespace SpringQms.Quality.Partners;

/// <summary>A command on the record of a customer or a supplier.</summary>
/// <param name="Kind">Whether it is a customer or a supplier.</param>
/// <param name="Name">Its name, or one of its spellings.</param>
public abstract record PartnerCommand(PartnerKind Kind, string Name) : StreamCommand<Partner>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Operating;
}

internal static class PartnerWriter
{
    /// <summary>
    /// A name or an ERP's id belongs to one record only, so all changes of records take turns. Take this lock before
    /// any other.
    /// </summary>
    public static async Task<PartnerDirectory> LockPartnersAsync(this UnitOfWork work, PartnerKind kind)
    {
        await work.LockAsync("partners");
        var stored = await work.Session.PartnersAsync(kind, work.Cancellation);

        // The read model does not yet show the records that this same transaction has changed.
        var changed = work
            .Changed.Where(stream => stream.Key.StartsWith(Partner.IdOf(kind, ""), StringComparison.Ordinal))
            .Select(stream => stream.Entries.Fold<Partner>()!);
        return new(kind, changed.UnionBy(stored.All, partner => partner.Id));
    }

    /// <summary>Decides on the record that a name or a spelling means. A name that has no record is refused.</summary>
    public static async Task<Result<Partner>> WriteToPartnerAsync(
        this CommandContext context,
        PartnerCommand command,
        Func<Partner, PartnerDirectory, EventsOrFaults> decide
    )
    {
        var directory = await context.Work.LockPartnersAsync(command.Kind);
        return directory.Find(command.Name) is { } known
            ? await context.WriteToAsync<Partner>(known.Id, command.Version, partner => decide(partner!, directory))
            : PartnerNameRule.NotRegistered(command.Kind, "name", command.Name);
    }
}
