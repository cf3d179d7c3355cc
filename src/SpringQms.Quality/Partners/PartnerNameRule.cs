namespace SpringQms.Quality.Partners;

/// <summary>A name, a spelling and an ERP's id each mean one customer, or one supplier, at most.</summary>
internal static class PartnerNameRule
{
    /// <param name="own">The record that is to have the name; null for a new one.</param>
    public static FaultList OfName(string field, string name, Partner? own, PartnerDirectory directory)
    {
        var faults = new FaultList();
        faults.Name(field, name.Any(char.IsLetterOrDigit) ? name : "");
        if (faults.Count == 0 && directory.Find(name) is { } other && other.Id != own?.Id)
        {
            var cause = Translate(
                $"this name already means {other.Name}. If that is wrong, unjoin the spelling there. If one firm has "
                    + $"two records, withdraw one of them, and join its name to the other"
            );
            faults.Add(RuleCodes.AlreadyExists, field, cause);
        }

        return faults;
    }

    public static FaultList OfDetails(PartnerDetails details, Partner? own, PartnerDirectory directory)
    {
        var faults = new FaultList();
        details.Validate(faults);
        if (details.ErpId is { } id && directory.FindByErpId(id) is { } other && other.Id != own?.Id)
        {
            faults.Add(RuleCodes.AlreadyExists, "details.erpId", Translate($"{other.Name} already has this id"));
        }

        return faults;
    }

    public static Fault NotRegistered(PartnerKind kind, string field, string name)
    {
        var quoted = FaultList.Quote(name);
        var cause =
            kind == PartnerKind.Customer
                ? Translate($"no customer is registered as \"{quoted}\". Register the customer first")
                : Translate($"no supplier is registered as \"{quoted}\". Register the supplier first");
        return new(RuleCodes.NotFound, field, cause);
    }
}
