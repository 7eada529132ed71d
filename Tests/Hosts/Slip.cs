#if ALIASED
extern alias Lines;

using Lines::PluckerGen;
#endif

namespace PluckerGen.Hosts
{
    /// <summary>Built without a warning under 0.1.0, so today's warning must not fail a build that treats warnings as errors.</summary>
    [Plucker]
    internal partial struct Slip
    {
        public System.Numerics.Vector3 Direction, Moment;

        public static void DropResult(Slip line)
        {
            line.Corrected();
        }
    }
}
