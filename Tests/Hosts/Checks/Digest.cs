using System;
using System.Globalization;
using System.Runtime.InteropServices;

namespace PluckerGen.Hosts
{
    /// <summary>A 64-bit FNV-1a hash of result bits, to compare between hosts.</summary>
    internal sealed class Digest
    {
        private ulong hash = 14695981039346656037;

        public void Add<T>(params T[] values) where T : struct
        {
            foreach (byte next in MemoryMarshal.AsBytes(values.AsSpan()))
            {
                hash = unchecked((hash ^ next) * 1099511628211);
            }
        }

        public void AddFit(PluckerConsensus consensus, double[] errors)
        {
            Add((double)consensus.Outcome, consensus.Usable, consensus.Inliers, consensus.Error, consensus.Deviation);

            // Processors differ in the sign of a NaN that they make.
            Add(Array.ConvertAll(errors, error => double.IsNaN(error) ? -1 : error));
        }

        public override string ToString() => hash.ToString("x16", CultureInfo.InvariantCulture);
    }
}
