using SpringQms.Calculations;
using SpringQms.Quality.Users;

namespace SpringQms.Server.Home;

/// <summary>Each role's work, in the order in which it is done.</summary>
internal static class Guides
{
    public static Text[] ForEveryone =>
        [
            Translate(
                "The box at the top finds any number: a part, lot, report, wire lot, gauge, charge, order or heat."
            ),
            Translate(
                "What you type stays in this browser until it is stored, even if you leave the page or are signed out."
            ),
            Translate(
                "Nothing is ever erased. "
                    + "A wrong entry is corrected or withdrawn with a reason, and the history keeps both."
            ),
        ];

    private static Text[] OfTechnologist =>
        [
            Translate(
                "Enter a drawing with New part, as it is written, "
                    + "or bring the plant's register with Import. Design finds sizes for given loads."
            ),
            Translate(
                "Read the conclusion. UNPROVEN names the figure that is missing; enter it once, and revise the part."
            ),
            Translate(
                "Print the set-up sheet, coil a trial, and record the samples as coiled, "
                    + "after heat treatment and after the 3× load."
            ),
            Translate(
                "If the trial fails, the part's page gives corrected settings for the next. "
                    + "When it passes, the card goes to an approver."
            ),
            Translate(
                "On the approved part, complete the proposed route and control plan. "
                    + "Give the equipment, and the limits that are left open."
            ),
            Translate(
                "Put parts that are made alike in a family, under Parts. "
                    + "Write their route and control plan once; each part's settings come from its card."
            ),
            Translate("A revision changes nothing in the shop until its card is signed. Then revise the route for it."),
        ];

    private static Text[] OfApprover =>
        [
            Translate(
                "Your home page lists the cards, "
                    + "routes and control plans that wait for your signature. You cannot sign your own work."
            ),
            Translate(
                "Sign with your password. An UNPROVEN card also asks why you accept it, "
                    + "and prints that. Return a card that you do not accept."
            ),
            .. Deciding,
        ];

    private static Text[] OfQualityManager =>
        [
            Translate(
                "Your home page lists the open reports, the wire that waits for a decision, and shipped springs "
                    + "that are in doubt. Cards, routes and control plans are signed by an approver."
            ),
            .. Deciding,
            Translate("Quality shows yield, scrap, defects and the least capable characteristics for any period."),
        ];

    private static Text[] Deciding =>
        [
            Translate(
                "On a report, see that every spring has a decision. "
                    + "Lift the hold once they are dealt with, and close it when its actions are done."
            ),
            Translate("Before springs are scrapped or go back to the supplier, the form says how many, and asks."),
            Translate("Accepting springs as they are is a concession. It carries your name onto the certificate."),
            Translate(
                "When shipped springs come into doubt, decide whether they stay, "
                    + "the customer is told, or they are called back."
            ),
        ];

    private static Text[] OfInspector =>
        [
            Translate("Register the gauges with their calibrations."),
            Translate("Receive each delivery of wire with its certificate, measure it, accept it and label its coils."),
            Translate("Open a lot from its part. It keeps that card, route and control plan to its end."),
            Translate(
                "Record an inspection: fill the marked cells and name the gauge, "
                    + "or paste from Excel, or load a machine's file."
            ),
            Translate(
                "A reading out of tolerance holds the lot and raises a report. "
                    + "Enter there what is done with the springs, the cause and the actions."
            ),
            Translate(
                "When every requirement is met, release the lot with your password. "
                    + "Print its certificate and labels, and record its shipments."
            ),
            Translate(
                "Split a lot to send finished springs ahead, or to keep doubtful ones apart. "
                    + "Springs that come back from a customer are entered under the lot's shipments."
            ),
            Translate(
                "When a customer complains, follow Open a complaint on the lot's page. "
                    + "That holds the lot, and the complaint's page then leads through the steps of 8D."
            ),
            Translate("To mend one reading, a count or a shipment, follow Correct a wrong entry on the lot's page."),
            Translate("Quality shows yield, scrap, defects and the least capable characteristics for any period."),
        ];

    private static Text[] OfOperator =>
        [
            Translate("Open the Station, and scan the code on the lot's traveller, or tap the lot in the queue."),
            Translate(
                "Set up by the part's set-up sheet. "
                    + "A figure that is marked as not proven needs a check of the first springs."
            ),
            Translate(
                "After each operation, type what you measured into the boxes with a yellow edge. "
                    + "Check the number of good springs, and confirm."
            ),
            Translate("Check the first springs at the station. If you see a defect, press Report a defect."),
            Translate(
                "If the network drops, your entry is marked as not stored, and is sent by itself later. "
                    + "Do not enter it again."
            ),
            Translate(
                "Record a furnace charge once for all its lots, from your home page. "
                    + "Springs go to a subcontractor, and come back, on their operation's page."
            ),
            Translate("Scan the label of each coil that you put on. The station says whether it is the lot's wire."),
            Translate(
                "Enter what really happened. A value outside its limits, or an operation left out, "
                    + "holds the lot until its report is decided."
            ),
            Translate("To mend a mistyped record, follow Correct a wrong entry on the lot's page."),
        ];

    private static Text[] OfAuditor =>
        [
            Translate(
                "Under Audit, give a lot's or a part's number to see it from wire to customer. "
                    + "Every box opens its record."
            ),
            Translate("The trail lists every event by date, person, part, lot or kind."),
            Translate("Verification recomputes every hash, and says whether any record or file has been changed."),
            Translate("A part's History shows it as it stood at the end of any day."),
            Translate("A dossier is one archive of a lot or a part, which can be verified without this server."),
            Translate("For any other question, Queries runs GraphQL, and offers the fields as you type."),
        ];

    private static Text[] OfAdmin =>
        [
            Translate("In Settings, give the plant's name, logo and time zone, and decide on the stricter rules."),
            Translate(
                "In Users, give each person an account of their own, with their real full name. "
                    + "Disable those who leave."
            ),
            Translate(
                "Enrol each shared tablet under Tablets. On an operator's page under Users, set a PIN or issue a badge."
            ),
            Translate("A red line on your home page means that a calculation has failed. Retry it from there."),
            Translate("Back the store up every day, keep the copies on another machine, and try restoring one."),
            Translate("After an upgrade or a restore, verify the record under Audit."),
        ];

    public static Text[] For(Role role) =>
        role switch
        {
            Role.Technologist => OfTechnologist,
            Role.Approver => OfApprover,
            Role.QualityManager => OfQualityManager,
            Role.Inspector => OfInspector,
            Role.Operator => OfOperator,
            Role.Auditor => OfAuditor,
            _ => OfAdmin,
        };
}
