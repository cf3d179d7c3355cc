namespace SpringQms.Quality.Complaints;

/// <summary>A command on a complaint, or on a claim on a supplier.</summary>
/// <param name="Number">The complaint's number.</param>
public abstract record ComplaintCommand(string Number) : StreamCommand<Complaint>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Operating;
}
