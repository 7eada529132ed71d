using System;

namespace PluckerGen.Hosts
{
    internal static class Expect
    {
        public static void That(bool holds, string promise)
        {
            if (!holds)
            {
                throw new InvalidOperationException("Broken promise: " + promise);
            }
        }
    }
}
