using SpringQms.Quality.Lots;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.FirstDay;

/// <summary>
/// Opens a lot that was begun before the plant kept its records here, and states how far it has got. It is bound to the
/// card, route and control plan in force, and needs a release like any other.
/// </summary>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Lot">The lot's number, unique in the plant.</param>
/// <param name="WireLot">The lots of wire that it is of. An unknown one is registered, without a certificate.</param>
/// <param name="Quantity">The springs that are in the plant today.</param>
/// <param name="Work">How far all of them have got, and in which document.</param>
public sealed record CarryOverLot(string PartNumber, string Lot, string WireLot, int Quantity, EarlierWork Work)
    : Command<Lot>
{
    /// <summary>The machine that made it.</summary>
    public string? Machine { get; init; }

    /// <summary>Whom it is made for.</summary>
    public string? Customer { get; init; }

    /// <summary>The order that it is made to.</summary>
    public string? Order { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => [Role.Inspector];

    internal override async Task<Result<Lot>> HandleAsync(CommandContext context)
    {
        var work = context.Work;
        if ((await work.LoadSettingsAsync()).Rules.FirstDayIsOver)
        {
            return Refusals.OutOfOrder(
                Translate("The plant's settings say that the first day is over, so no more lots are carried over.")
            );
        }

        var opening = new OpenLot(PartNumber, Lot, WireLot, Quantity, Machine)
        {
            Customer = Customer,
            Order = Order,
            WasBegunEarlier = true,
        };
        var opened = await opening.HandleAsync(context);
        if (!opened.IsAccepted)
        {
            return opened;
        }

        var writer = (await work.OpenLotAsync(Lot)).OrThrow();
        return await writer.WriteAsync(Decide(writer.Lot, await work.LoadCalendarAsync()), context.Author);
    }

    internal EventsOrFaults Decide(Lot opened, PlantCalendar calendar) =>
        EarlierWorkRule.Faults(Work, opened, calendar) is { Count: > 0 } faults
            ? faults
            : new EarlierWorkStated(Work, calendar.Plant.StartOf(Work.On));
}
