//! Pixels on their way between client memory and images.
